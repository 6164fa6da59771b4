package org.mimcanvas.translator.formats.glyphs;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Head;

/** The heads of both formats, with the names that each has had. */
public enum Arrowhead {
    BARE(Head.NONE, "Line", "Line", "", "Undirected", "None"),
    BINDING(
            Head.BINDING,
            "NonCovalentReversibleBinding",
            "mim-binding",
            "ReversibleNonCovalentBinding",
            "ReversibleBinding",
            "ReversableBinding"),
    MODIFICATION(Head.MODIFICATION, "CovalentModification", "mim-modification"),
    COVALENT_BOND(Head.COVALENT_BOND, "CovalentIrreversibleBinding", "mim-covalent-bond", "CovalentBinding"),
    CONVERSION(
            Head.CONVERSION, "StochiometricConversion", "mim-conversion", "StoichiometricConversion", "Translocation"),
    PRODUCTION(Head.PRODUCTION, "ProductionWithoutLoss", "mim-production-wo-loss"),
    TEMPLATE(Head.TEMPLATE, "TemplateReaction", "mim-transcription-translation"),
    STIMULATION(Head.STIMULATION, "Stimulation", "mim-stimulation"),
    REQUIREMENT(Head.REQUIREMENT, "NecessaryStimulation", "mim-necessary-stimulation"),
    INHIBITION(Head.INHIBITION, "Inhibition", "mim-inhibition", "TBar"),
    ABSOLUTE_INHIBITION(Head.ABSOLUTE_INHIBITION, "AbsoluteInhibition", "mim-absolute-inhibition"),
    CATALYSIS(Head.CATALYSIS, "Catalysis", "mim-catalysis"),
    CLEAVAGE(Head.CLEAVAGE, "CovalentBondCleavage", "mim-cleavage"),
    STATE_COMBINATION(Head.NONE, "StateCombination", "mim-state-combination"),
    FIRST_FEATURE(Head.FEATURE, "FirstFeature", "mim-first-feature"),
    NEXT_FEATURE(Head.NONE, "NextFeature", "mim-next-feature"),
    /** The stub leans to the left of someone who looks from the trunk along the branch. */
    BRANCH_LEFT(Head.BRANCH, "BranchingLeft", "mim-branching-left"),
    BRANCH_RIGHT(Head.BRANCH, "BranchingRight", "mim-branching-right"),
    GAP(Head.GAP, "Gap", "mim-gap"),
    /** PathVisio's plain arrow, which is not part of Kohn's notation. */
    ARROW(Head.CONVERSION, "Arrow", "Arrow", "Directed"),
    /** MIMML has no head for this or the next four. */
    RECEPTOR(Head.RECEPTOR, "Line", "Receptor"),
    RECEPTOR_ROUND(Head.RECEPTOR_ROUND, "Line", "ReceptorRound"),
    RECEPTOR_SQUARE(Head.RECEPTOR_SQUARE, "Line", "ReceptorSquare"),
    LIGAND_ROUND(Head.LIGAND_ROUND, "Line", "LigandRound"),
    LIGAND_SQUARE(Head.LIGAND_SQUARE, "Line", "LigandSquare"),
    UNKNOWN(Head.NONE, "Unknown", "Unknown");

    private static final Map<String, Arrowhead> BY_NAME = new HashMap<>();

    static {
        for (Arrowhead tip : values()) {
            Stream.of(tip.names.split(",", -1)).forEach(name -> BY_NAME.putIfAbsent(key(name), tip));
        }
    }

    private final Head head;
    private final String mimml;
    private final String gpml;
    private final String names;

    Arrowhead(Head head, String mimml, String gpml, String... others) {
        this.head = head;
        this.mimml = mimml;
        this.gpml = gpml;
        this.names = mimml + "," + gpml + (others.length == 0 ? "" : "," + String.join(",", others));
    }

    public static Arrowhead named(String name) {
        return BY_NAME.getOrDefault(key(name), UNKNOWN);
    }

    /** The first that is drawn with this head. */
    public static Arrowhead of(Head head) {
        return Stream.of(values()).filter(tip -> tip.head == head).findFirst().orElseThrow();
    }

    /** Early MIMML ends each name in "Arrow", and GPML 2021 drops the "mim-". */
    private static String key(String name) {
        String word = FormatKeywords.letters(name);
        word = word.startsWith("mim") ? word.substring("mim".length()) : word;
        return word.endsWith("arrow") && !word.equals("arrow") ? word.substring(0, word.lastIndexOf("arrow")) : word;
    }

    public Head head() {
        return head;
    }

    public String mimml() {
        return mimml;
    }

    public String gpml() {
        return gpml;
    }

    /** The nearest head that PathVisio has without the NCI's plugin. */
    public Arrowhead inPathVisio() {
        return switch (this) {
            case PRODUCTION -> STIMULATION;
            case ABSOLUTE_INHIBITION -> INHIBITION;
            case STATE_COMBINATION, FIRST_FEATURE, NEXT_FEATURE, UNKNOWN -> BARE;
            default -> this;
        };
    }

    /** Whether it is a solid triangle. */
    public boolean isArrow() {
        return this == CONVERSION || this == ARROW;
    }

    /** Whether no meaning is known for it. */
    public boolean isForeign() {
        return switch (this) {
            case RECEPTOR, RECEPTOR_ROUND, RECEPTOR_SQUARE, LIGAND_ROUND, LIGAND_SQUARE, UNKNOWN -> true;
            default -> false;
        };
    }

    public boolean isBranch() {
        return head == Head.BRANCH;
    }

    /** Whether it says what kind of line this is. */
    public boolean isHead() {
        return this != BARE && this != GAP && !isBranch();
    }

    /** Whether its line has no direction, and so carries it at both ends. */
    public boolean isSymmetric() {
        return this == BINDING || this == COVALENT_BOND || this == STATE_COMBINATION;
    }

    public boolean hasBullet() {
        return isSymmetric() || this == MODIFICATION;
    }

    public boolean isFeatureLink() {
        return this == FIRST_FEATURE || this == NEXT_FEATURE;
    }

    public boolean hasProducts() {
        return this == CONVERSION || this == PRODUCTION || this == TEMPLATE;
    }

    /** Null for any head but a contingency's. */
    public @Nullable ContingencyKind contingency() {
        return switch (this) {
            case STIMULATION -> ContingencyKind.STIMULATION;
            case REQUIREMENT -> ContingencyKind.REQUIREMENT;
            case INHIBITION, ABSOLUTE_INHIBITION -> ContingencyKind.INHIBITION;
            case CATALYSIS -> ContingencyKind.CATALYSIS;
            default -> null;
        };
    }
}
