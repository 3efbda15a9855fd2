package example;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.marc4j.MarcReader;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcWriter;
import org.marc4j.MarcXmlWriter;
import org.marcferry.Marcferry;
import org.marcferry.RecordStream;
import org.marcferry.Source;
import org.marcferry.Target;
import org.marcferry.option.Dialect;

/** Plugs marcferry into marc4j code: {@code WithMarc4j UNIMARC.mrc OUT.xml}. */
public final class WithMarc4j {
    private WithMarc4j() {}

    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0]);

        // Our reader, where your code expects marc4j's.
        try (RecordStream records = Marcferry.read(Source.of(file), System.err::println)) {
            MarcReader reader = records.asMarcReader();
            while (reader.hasNext()) {
                System.out.println(reader.next().getVariableField("200"));
            }
        }

        // Our mapping, between your reader and your writer.
        try (InputStream in = Files.newInputStream(file);
                OutputStream out = Files.newOutputStream(Path.of(args[1]))) {
            MarcWriter writer = new MarcXmlWriter(out, true);
            Marcferry.convert(Source.of(args[0], new MarcStreamReader(in, "UTF-8")), Target.of(writer))
                    .dialect(Dialect.MARC21)
                    .run();
            writer.close();
        }
    }
}
