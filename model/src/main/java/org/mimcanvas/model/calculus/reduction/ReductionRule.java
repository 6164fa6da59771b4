package org.mimcanvas.model.calculus.reduction;

/** The paper's nine rules. Each of the first eight has its own kind of action. */
public enum ReductionRule {
    BINDING(2, "non-covalent binding"),
    DISSOCIATION(3, "dissociation"),
    CONVERSION(4, "conversion"),
    PRODUCTION(5, "lossless production"),
    COVALENT_BINDING(6, "covalent binding"),
    BOND_CLEAVAGE(7, "cleavage of a covalent bond"),
    MODIFICATION(8, "covalent modification"),
    MODIFICATION_CLEAVAGE(9, "removal of a modification"),
    PARALLEL(10, "parallel composition");

    private final int number;
    private final String title;

    ReductionRule(int number, String title) {
        this.number = number;
        this.title = title;
    }

    /** Of its equation in the paper. */
    public int number() {
        return number;
    }

    public String title() {
        return title;
    }
}
