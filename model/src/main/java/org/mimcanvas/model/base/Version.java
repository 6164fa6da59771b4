package org.mimcanvas.model.base;

import java.util.Objects;

/** The release of MIMcanvas, as its jar's manifest gives it. */
public final class Version {
    private Version() {}

    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
