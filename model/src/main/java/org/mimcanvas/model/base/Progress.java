package org.mimcanvas.model.base;

import java.util.concurrent.CancellationException;

/** How long work tells its caller where it stands, and how the caller stops it. */
@FunctionalInterface
public interface Progress {
    /** The fraction of work whose end is not known. */
    double UNKNOWN = -1;

    Progress NONE = (fraction, status) -> {};

    /**
     * Called many times a second, from the working thread.
     *
     * @param fraction from 0 to 1, or {@link #UNKNOWN}
     * @param status for the user, such as "12,000 species"
     * @throws CancellationException to stop the work
     */
    void report(double fraction, String status);
}
