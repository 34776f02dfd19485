package org.phylobal.internal.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phylobal.Clade;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.WithLibrary;
import org.phylobal.api.Analysis;
import org.phylobal.api.Fit;
import org.phylobal.api.FitSummary;
import org.phylobal.spi.NullModel;

class FitSummaryStageTest extends WithLibrary {
  @Test
  void aSummaryHasTheQuantilesAndTheShareOfWinsOfTheSingleFits() {
    List<Clade> shapes = new ArrayList<>(SlowLaw.shapes(NullModel.yule(), 8).keySet());
    Analysis analysis = by("sackin").model(Models.BETA);
    Map<String, List<Fit>> fits =
        analysis.fit(trees(shapes)).stream().collect(Collectors.groupingBy(Fit::model));
    double[] estimates = fits.get("beta").stream().mapToDouble(Fit::estimate).sorted().toArray();
    long wins =
        IntStream.range(0, 23)
            .filter(i -> fits.get("beta").get(i).aic() < fits.get("yule").get(i).aic())
            .count();
    shapes.add(Clade.join(Collections.nCopies(8, Clade.LEAF)));
    FitSummary beta = analysis.fitSummarised(trees(shapes)).toList().get(1);
    assertThat(List.of(beta.trees(), beta.unfitted())).containsExactly(24L, 1L);
    assertThat(DoubleStream.of(0, 0.25, 0.5, 1).map(beta::estimate))
        .containsExactly(estimates[0], estimates[5], estimates[11], estimates[22]);
    assertThat(beta.shareBest()).isPositive().isEqualTo(wins / 23.0);
  }
}
