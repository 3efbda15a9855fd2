import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.marc4j.MarcReader;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcStreamWriter;
import org.marc4j.MarcWriter;
import org.marc4j.MarcXmlReader;
import org.marc4j.MarcXmlWriter;

/** The conversion as marc4j's own classes do it: {@code PlainMarc4j IN OUT}, from .mrc to XML or else the other way. */
public final class PlainMarc4j {
    private PlainMarc4j() {}

    public static void main(String[] args) throws IOException {
        boolean toXml = args[0].endsWith(".mrc");
        try (InputStream in = new BufferedInputStream(Files.newInputStream(Path.of(args[0])));
                OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(args[1])))) {
            MarcReader reader = toXml ? new MarcStreamReader(in, "UTF-8") : new MarcXmlReader(in);
            MarcWriter writer = toXml ? new MarcXmlWriter(out) : new MarcStreamWriter(out, "UTF-8");
            while (reader.hasNext()) {
                writer.write(reader.next());
            }
            writer.close();
        }
    }
}
