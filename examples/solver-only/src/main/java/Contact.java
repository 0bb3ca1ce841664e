import java.util.Arrays;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.reference.complementarity.LcpAuto;

/** Uses a reference solver without the suite. */
public class Contact {
    public static void main(String[] args) {
        Lcp problem = new Lcp(Matrix.ofRows(new double[][] {{2, 1}, {1, 2}}), new double[] {-2, 1});
        double[] x = new LcpAuto().solve(problem).orElseThrow().x();
        System.out.println(Arrays.toString(x));
    }
}
