package org.phylobal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Times jobs of the sizes that real studies have, in turn with the released commit. */
final class Studies {
  private static final int RUNS = 3;
  private static final String SMALL_HEAP = "env PHYLOBAL_JAVA_OPTS=-Xmx256m ";
  private static final String OURS = "./phylobal ";

  private final String release;

  private Studies(String release) {
    this.release = release + " ";
  }

  static void run() throws IOException, InterruptedException {
    Studies studies = new Studies(Release.launcher());
    Bench.heading("Work", "phylobal", "Baseline", "Its cost", "Ratio", "Target");
    studies.againstTheRelease();
    studies.againstStartUp();
  }

  private void againstTheRelease() throws IOException, InterruptedException {
    Input genes = Input.write(Input.Kind.GENES, 400, 2000);
    Timing rooted = faster("`test`, 2,000 trees of 20 to 400 leaves", "", "test " + genes, 10);
    faster(
        "The same, `--unrooted`",
        time(OURS + "test --unrooted " + genes, Answers.hasP(genes.trees())),
        "the release, rooted",
        rooted,
        2);
    String mammals = System.getenv("MAMMALS");
    if (mammals == null) {
      System.out.println("| `test`, the mammal tree | SKIPPED: set MAMMALS to its file | | | | |");
    } else {
      faster("`test`, 6,286 mammals, `-Xmx256m`", SMALL_HEAP, "test " + mammals, 5);
    }
    faster(
        "`test --summary`, 100 trees of 5,911 leaves",
        "",
        "test --summary " + Input.write(Input.Kind.YULE, 5911, 100),
        6);
    Timing large =
        faster("`test`, 10,000 leaves", "", "test " + Input.write(Input.Kind.YULE, 10_000, 1), 6);
    faster(
        "`test -i sackin --method inversion`, 100,000 leaves",
        time(
            OURS + "test -i sackin --method inversion " + Input.write(Input.Kind.YULE, 100_000, 1),
            Answers.hasP(1)),
        "the release, 10,000 leaves",
        large,
        0.5);
    faster("`fit`, the 2,000 trees", "", "fit " + genes, 4);
    Timing.of(words(release + "indices"));
    String released = String.join(",", Answers.column("id", ""));
    faster(
        "`compute`, 38 indices of 10,000 trees",
        "",
        "compute -i " + released + " " + Input.write(Input.Kind.YULE, 200, 10_000),
        2);
  }

  private void againstStartUp() throws IOException, InterruptedException {
    Timing start = time(OURS + "indices", () -> {});
    dated("`test --dated --summary`, 1,000 trees of 200 leaves", Input.dated(200, 1000), start);
    dated(
        "The same, with most trees rejected",
        Input.write(Input.Kind.YULE, 200, 1000).file(),
        start);
    within(
        "`test`, a polytomy of 10,000 leaves and cherries",
        time(OURS + "test " + Input.polytomy(10_000), Answers.hasP(1)),
        start,
        50);
    Timing draws =
        time(
            SMALL_HEAP
                + OURS
                + "test -i b1 --draws 10000000 "
                + Input.write(Input.Kind.YULE, 100, 1),
            Answers.hasP(1));
    System.out.printf(
        "| `test -i b1`, 10,000,000 draws, `-Xmx256m` | %s | | | | runs, met |%n", draws);
  }

  private static void dated(String work, Path trees, Timing start)
      throws IOException, InterruptedException {
    within(
        work,
        time(
            OURS + "test --dated --summary " + trees,
            () ->
                Answers.require(
                    Set.copyOf(Answers.column("untested", "")).equals(Set.of("0")), "summary")),
        start,
        30);
  }

  /** Runs a command with each version in turn, and returns the release's time. */
  private Timing faster(String work, String prefix, String command, double target)
      throws IOException, InterruptedException {
    List<Timing> ours = new ArrayList<>();
    List<Timing> theirs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      theirs.add(Timing.of(words(release + command)));
      Table expected = Table.latest();
      ours.add(Timing.of(words(prefix + OURS + command)));
      Table.latest().requireAgreement(expected);
    }
    faster(work, Timing.median(ours), "the release", Timing.median(theirs), target);
    return Timing.median(theirs);
  }

  private static void faster(String work, Timing ours, String name, Timing theirs, double target) {
    double ratio = theirs.seconds() / ours.seconds();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %.1f× as fast | %s, %s |%n",
        work,
        ours,
        name,
        theirs,
        ratio,
        Bench.plainly(target),
        ratio >= target ? "met" : "MISSED");
  }

  private static void within(String work, Timing ours, Timing start, int most) {
    double ratio = ours.seconds() / start.seconds();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | `indices` | %s | %.0f× as long | %d, %s |%n",
        work,
        ours,
        start,
        ratio,
        most,
        ratio <= most ? "met" : "MISSED");
  }

  private static Timing time(String command, Answers.Check check)
      throws IOException, InterruptedException {
    return Bench.time(words(command), check, RUNS);
  }

  private static List<String> words(String command) {
    return List.of(command.split(" ", -1));
  }
}
