import java.nio.file.Path;
import org.phylobal.*;
import org.phylobal.spi.*;

/** Each class of the first release's library. */
public class OldProgram {
  public static void main(String[] args) throws Exception {
    Index colless = IntegerIndex.of("colless", Direction.IMBALANCE, (a, b) -> Math.abs(a - b));
    Contract.verify(colless);
    Contract.verify(NullModel.yule());
    Balance balance = Balance.of(colless, NullModel.yule());
    Shape comb = Trees.parse("[&U]((((a,b),c),d),e);");
    Estimate mean = balance.mean(5);
    PValue p = balance.test(comb);
    System.out.println(balance.value(comb) + " " + mean + " " + balance.exactVariance(5));
    System.out.println(p.upper() + " " + p.method() + " " + Trees.read(Path.of(args[0])).get(0).leaves());
    try {
      balance.exactMean(1_000_000);
    } catch (IllegalArgumentException e) {
      System.out.println("refused");
    }
  }
}
