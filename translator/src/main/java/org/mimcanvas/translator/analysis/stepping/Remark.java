package org.mimcanvas.translator.analysis.stepping;

import org.mimcanvas.translator.CompiledDiagram;

/** Something that qualifies a whole run. The more pressing come first. */
public enum Remark {
    SIZE_LIMIT(
            "Size limit met",
            "The run has met the size limit: a bond was left out because its complex would have more molecules than"
                    + " the map's Complex size allows."),
    TRUNCATED(
            "Network truncated",
            "The network is truncated: no complex grows past the map's Complex size, so the run has no such bonds."),
    POSSIBLE_LEFT_OUT("Certain steps only", CompiledDiagram.HEURISTIC_NOTE),
    ON_DEMAND(
            "On demand",
            "The network is too large to list at once, so steps are worked out on demand and complexes are named as"
                    + " they appear.");

    private final String title;
    private final String sentence;

    Remark(String title, String sentence) {
        this.title = title;
        this.sentence = sentence;
    }

    /** Whether the run leaves out steps that the map allows. */
    public boolean isWarning() {
        return this == SIZE_LIMIT || this == TRUNCATED;
    }

    public String title() {
        return title;
    }

    public String sentence() {
        return sentence;
    }
}
