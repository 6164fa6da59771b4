package org.mimcanvas.translator.combinatorial;

/** An instance in a complex at which a line can act, alone or with a partner. */
public record Site(Port port, int instance) {}
