package org.mimcanvas.model.diagram;

/** The glyphs that can end a line. */
public enum Head {
    NONE,
    BINDING,
    MODIFICATION,
    COVALENT_BOND,
    CONVERSION,
    PRODUCTION,
    TEMPLATE,
    STIMULATION,
    REQUIREMENT,
    INHIBITION,
    ABSOLUTE_INHIBITION,
    CATALYSIS,
    CLEAVAGE,
    FEATURE,
    BRANCH,
    GAP,
    /** This and the following are PathVisio's, and not part of Kohn's notation. */
    RECEPTOR,
    RECEPTOR_ROUND,
    RECEPTOR_SQUARE,
    LIGAND_ROUND,
    LIGAND_SQUARE
}
