package org.marcferry.input;

import java.io.InputStream;
import org.marcferry.format.Framer;
import org.marcferry.format.RecordDecoder;
import org.marcferry.format.iso2709.Iso2709Decoder;
import org.marcferry.format.iso2709.Iso2709Framer;
import org.marcferry.format.json.JsonDecoder;
import org.marcferry.format.json.JsonFramer;
import org.marcferry.format.text.TextSyntax;
import org.marcferry.format.xml.XmlDecoder;
import org.marcferry.format.xml.XmlFramer;
import org.marcferry.option.Container;

/** The framer and decoder of each container. */
public final class Readers {
    private Readers() {}

    static Framer framer(Container container, InputStream in) {
        return switch (container) {
            case ISO2709 -> new Iso2709Framer(in);
            case MARCXML, MARCXCHANGE, COMARC_XML -> new XmlFramer(in);
            case JSON -> new JsonFramer(in);
            default -> syntax(container).framer(in);
        };
    }

    public static RecordDecoder decoder(Container container) {
        return switch (container) {
            case ISO2709 -> new Iso2709Decoder();
            case MARCXML, MARCXCHANGE, COMARC_XML -> new XmlDecoder();
            case JSON -> new JsonDecoder();
            default -> syntax(container).decoder();
        };
    }

    static TextSyntax syntax(Container container) {
        return switch (container) {
            case MRK -> TextSyntax.mnemonic();
            case LINE -> TextSyntax.line();
            case COMARC_TEXT -> TextSyntax.tagged();
            default -> throw new IllegalArgumentException(container + " is not a text form");
        };
    }
}
