package org.marcferry;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.marcferry.charset.Texts;
import org.marcferry.pipeline.Labelling;
import org.marcferry.pipeline.Step;
import org.marcferry.record.MarcRecord;

/** Changes container, character set or dialect. With no options set, it changes as little as the target allows. */
public final class Conversion extends Job<Conversion> {
    private final Target target;
    private Normalizer.@Nullable Form form;

    Conversion(Source source, Target target) {
        super(source);
        this.target = target;
    }

    /** Composes or decomposes all text: {@code --normalize}. */
    public Conversion normalize(Normalizer.Form value) {
        form = value;
        settings.set("--normalize", value.name().toLowerCase(Locale.ROOT));
        return this;
    }

    /** Does the job. */
    public Summary run() {
        settings.files.addAll(target.settings.files);
        return Run.of(this, run -> {
            run.steps.add(Labelling::check);
            if (form != null) {
                run.steps.add(normalizing(form));
            }
            run.keepRejectsBeside(target.path);
            run.pump(new Writers(target, run).open());
            return run.commit();
        });
    }

    private static Step normalizing(Normalizer.Form form) {
        return item -> {
            MarcRecord normal = Texts.map(item.record, item.findings, text -> Texts.isAscii(text) ? text : Normalizer.normalize(text, form));
            item.changed |= normal != item.record;
            item.record = normal;
        };
    }
}
