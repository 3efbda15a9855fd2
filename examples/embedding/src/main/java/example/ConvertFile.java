package example;

import java.nio.file.Path;
import org.marcferry.Marcferry;
import org.marcferry.Source;
import org.marcferry.Summary;
import org.marcferry.Target;
import org.marcferry.option.Dialect;

/** Converts any file to MARC 21: {@code ConvertFile IN OUT}. */
public final class ConvertFile {
    private ConvertFile() {}

    public static void main(String[] args) {
        Summary summary = Marcferry.convert(Source.of(Path.of(args[0])), Target.of(Path.of(args[1])))
                .dialect(Dialect.MARC21)
                .onFinding(System.err::println)
                .run();
        System.out.println(summary.totals().accepted() + " records written");
    }
}
