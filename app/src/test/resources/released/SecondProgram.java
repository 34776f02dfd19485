import java.nio.file.Path;
import java.util.List;
import org.phylobal.Phylobal;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.api.Library;
import org.phylobal.api.MomentFormula;
import org.phylobal.api.TreeTest;
import org.phylobal.api.TreeValues;

/** Each operation of the second release's library. */
public class SecondProgram {
  public static void main(String[] args) {
    try (Library library = Phylobal.open()) {
      Analysis analysis = library.analysis().index("sackin").toll("small=min(a,b)").exact();
      Input comb = library.text("(out,((((a,b),c),d),(e,f)));").outgroup("out");
      TreeTest test = analysis.test(comb).first();
      System.out.println(test.testedAs() + " " + test.verdict().get());
      System.out.println(test.index("sackin").upper().get() + " " + test.index("small").p().get());
      System.out.println(analysis.compute(comb, TreeValues.Scale.RANGE).first().value("small"));
      System.out.println(analysis.clades(comb, 1).first().largerClade());
      System.out.println(analysis.read(comb).first().label(0));
      System.out.println(analysis.fit(comb, "uniform").first().model());
      System.out.println(analysis.moments(6).first().variance().get());
      System.out.println(analysis.covariance(6).first().value().get());
      System.out.println(analysis.extremes(6).first().maximum().get().value());
      System.out.println(analysis.distribution(5).first().points().count());
      System.out.println(analysis.power(List.of("uniform"), 6).first().size());
      System.out.println(analysis.formulas(MomentFormula.Notation.TEXT, false).first().when());
      System.out.println(analysis.simulate(7, 1).first());
      Input sample = library.files(Path.of(args[0])).burnin("10%");
      System.out.println(library.analysis().summarise(sample).first().trees());
      try {
        analysis.level(2);
      } catch (IllegalArgumentException e) {
        System.out.println(e.getClass().getSimpleName());
      }
    }
  }
}
