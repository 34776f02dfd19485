package org.phylobal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A neutral coalescent tree whose leaves were sampled over time. */
final class Outbreak {
  private static final double SAMPLING_RATE = 30;

  private record Lineage(String text, double age) {}

  private Outbreak() {}

  /** Goes back in time, where each event is an earlier sample or the meeting of two lineages. */
  static Path write(int samples) throws IOException {
    SplittableRandom random = new SplittableRandom(samples);
    List<Lineage> lineages = new ArrayList<>();
    double age = 0;
    for (int taken = 0; taken < samples || lineages.size() > 1; ) {
      double sampling = taken < samples ? SAMPLING_RATE * samples : 0;
      double meeting = lineages.size() * (lineages.size() - 1.0) / 2;
      age += random.nextExponential() / (sampling + meeting);
      if (random.nextDouble(sampling + meeting) < sampling) {
        lineages.add(new Lineage("t" + ++taken, age));
      } else {
        lineages.add(
            new Lineage(
                "(" + take(lineages, age, random) + "," + take(lineages, age, random) + ")", age));
      }
    }
    return Files.writeString(Input.fileNamed("outbreak-" + samples), lineages.get(0).text + ";\n");
  }

  private static String take(List<Lineage> lineages, double age, SplittableRandom random) {
    Lineage taken = lineages.remove(random.nextInt(lineages.size()));
    return taken.text + ":" + 1000 * (age - taken.age);
  }
}
