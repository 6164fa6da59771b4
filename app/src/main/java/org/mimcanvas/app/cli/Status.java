package org.mimcanvas.app.cli;

/** The exit statuses. */
public final class Status {
    public static final int DONE = 0;

    /** The input has errors, a consistency fails, or the state asked for is unreachable. */
    public static final int FAILED = 1;

    public static final int USAGE = 2;

    /** A limit was reached or a verdict is undecided, and nothing failed. */
    public static final int LIMIT = 3;

    private Status() {}
}
