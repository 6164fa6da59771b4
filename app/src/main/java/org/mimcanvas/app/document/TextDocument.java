package org.mimcanvas.app.document;

import org.mimcanvas.translator.Source;

/** An open term. */
public final class TextDocument extends Document<String> {
    public TextDocument(String name, String text) {
        super(name, text);
    }

    @Override
    public Source.OfTerm source() {
        return new Source.OfTerm(name(), value());
    }

    @Override
    public void replace(String label, Source source) {
        edit(label, old -> ((Source.OfTerm) source).text());
    }
}
