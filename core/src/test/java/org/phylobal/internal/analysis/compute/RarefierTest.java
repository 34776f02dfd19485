package org.phylobal.internal.analysis.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Fixtures;
import org.phylobal.Trees;
import org.phylobal.internal.indices.BinaryShapes;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.trees.Centre;
import org.phylobal.internal.trees.Rootedness;
import org.phylobal.internal.trees.Tree;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

class RarefierTest {
  private static Rarefier rarefier(GuardedIndex index) {
    return new Rarefier(
        new ModelLaws(
            GuardedModel.YULE, List.of(index), LawSettings.defaults(), id -> Optional.empty()),
        2000);
  }

  /** The same index, with its toll hidden. */
  private static GuardedIndex whole(GuardedIndex index) {
    class Hidden extends Described implements WholeTreeIndex {
      Hidden() {
        super(About.of("hidden", "Hidden", Direction.NEITHER));
      }

      @Override
      public Number value(Shape shape) {
        return index.value(shape);
      }
    }
    return new GuardedIndex(new Hidden());
  }

  /** Returns the Newick of the leaves whose bits are set, or an empty string. */
  private static String spanned(Shape shape, int node, int bits) {
    if (shape.isLeaf(node)) {
      long leaf = IntStream.range(0, node).filter(shape::isLeaf).count();
      return (bits >> leaf & 1) == 1 ? "x" : "";
    }
    List<String> parts =
        IntStream.of(shape.children(node))
            .mapToObj(child -> spanned(shape, child, bits))
            .filter(part -> !part.isEmpty())
            .toList();
    return parts.size() < 2 ? String.join("", parts) : "(" + String.join(",", parts) + ")";
  }

  @ParameterizedTest
  @ValueSource(strings = {"sackin", "colless", "cherries", "quartets", "negative"})
  void bothWaysGiveTheMeanOverEverySetOfLeaves(String id) {
    GuardedIndex index = Fixtures.measure(id);
    for (int leaves = 3; leaves <= 10; leaves++) {
      Shape shape = Fixtures.SKEWED.drawShape(leaves, new SplittableRandom(leaves));
      for (int kept = 2; kept <= leaves; kept++) {
        int size = kept;
        List<Shape> sets =
            IntStream.range(0, 1 << leaves)
                .filter(bits -> Integer.bitCount(bits) == size)
                .mapToObj(bits -> Trees.parse(spanned(shape, shape.root(), bits) + ";"))
                .toList();
        for (Rootedness rootedness : List.of(Rootedness.ROOTED, Rootedness.UNROOTED)) {
          double mean =
              sets.stream()
                  .mapToDouble(
                      set ->
                          index
                              .value(rootedness == Rootedness.ROOTED ? set : Centre.of(set))
                              .doubleValue())
                  .average()
                  .orElseThrow();
          for (GuardedIndex way : List.of(index, whole(index))) {
            Rarefier.Rarefied found = rarefier(way).of(way, Tree.of(shape, rootedness), kept);
            assertThat(found.draws()).isZero();
            assertThat(found.value().doubleValue())
                .as("%d of %s, %s", kept, shape, rootedness)
                .isCloseTo(mean, within(1e-11));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"20000,2", "20000,700", "20000,19999", "300,150"})
  void everySampleOfACombIsAComb(int leaves, int kept) {
    GuardedIndex index = Fixtures.measure("quartets");
    GuardedIndex sackin = Fixtures.measure("sackin");
    Tree comb = Tree.of(BinaryShapes.comb(leaves), Rootedness.ROOTED);
    assertThat(rarefier(sackin).of(sackin, comb, kept).value().doubleValue())
        .isCloseTo((kept - 1.0) * (kept + 2) / 2, withinPercentage(1e-9));
    assertThat(rarefier(index).of(index, comb, kept).value().doubleValue()).isZero();
  }

  @Test
  void randomSetsComeNearTheExactValueAndSaySo() {
    GuardedIndex index = Fixtures.measure("sackin");
    Tree tree =
        Tree.of(GuardedModel.YULE.drawShape(400, new SplittableRandom(1)), Rootedness.ROOTED);
    Rarefier.Rarefied drawn = rarefier(index).of(whole(index), tree, 150);
    assertThat(drawn.draws()).isEqualTo(2000);
    assertThat(drawn.value().doubleValue())
        .isCloseTo(
            rarefier(index).of(index, tree, 150).value().doubleValue(), withinPercentage(0.3));
  }
}
