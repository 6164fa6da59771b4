package org.mimcanvas.app.editor;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Icon;
import org.mimcanvas.app.editor.tools.BranchTool;
import org.mimcanvas.app.editor.tools.ConnectTool;
import org.mimcanvas.app.editor.tools.FeatureTool;
import org.mimcanvas.app.editor.tools.FrameTool;
import org.mimcanvas.app.editor.tools.InTransTool;
import org.mimcanvas.app.editor.tools.PlaceTool;
import org.mimcanvas.app.editor.tools.PlainArrowTool;
import org.mimcanvas.app.editor.tools.SelectTool;
import org.mimcanvas.app.editor.tools.ShapeTool;
import org.mimcanvas.app.editor.tools.StateTool;
import org.mimcanvas.app.editor.tools.StubTool;
import org.mimcanvas.app.editor.tools.Tool;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.Connector;
import org.mimcanvas.model.diagram.edit.Stub;

/** The palette's tools, in its order. The descriptions serve as tooltips and as the legend. */
public enum ToolKind {
    SELECT(Section.GENERAL, "Select", "V", null, "Select, move and reshape what is on the map."),
    LABEL(Section.GENERAL, "Text label", "L", Icon.CAPTION, "Free text, which has no effect."),
    SPECIES(Section.SPECIES, "Species", "S", Icon.ELEMENTARY, "A protein or other molecule."),
    DNA_SITE(Section.SPECIES, "DNA site", "D", Icon.DNA_SITE, "A site on the DNA, such as a promoter."),
    BINDING(
            Section.REACTIONS,
            "Binding",
            "B",
            Icon.BINDING,
            "The two bind reversibly. The bullet stands for their complex."),
    COVALENT_BINDING(
            Section.REACTIONS,
            "Covalent binding",
            "J",
            Icon.COVALENT_BINDING,
            "The two are joined until a cleavage parts them. The bullet stands for the pair."),
    MODIFICATION(
            Section.REACTIONS,
            "Modification",
            "M",
            Icon.MODIFICATION,
            "A group such as a phosphate is added. The bullet stands for the modified form."),
    CLEAVAGE(
            Section.REACTIONS,
            "Cleavage",
            "X",
            Icon.CLEAVAGE,
            "An enzyme cuts a covalent bond or removes a modification."),
    CONVERSION(
            Section.REACTIONS,
            "Conversion",
            "C",
            Icon.CONVERSION,
            "A species is used up, and turns into its products."),
    PRODUCTION(
            Section.REACTIONS, "Production", "P", Icon.PRODUCTION, "A species makes its products, and is not used up."),
    DEGRADATION(Section.REACTIONS, "Degradation", "G", Icon.DEGRADATION, "A species is destroyed."),
    STIMULATION(
            Section.CONTINGENCIES,
            "Stimulation",
            "T",
            Icon.STIMULATION,
            "The line that it points at goes when this, or another stimulus, is present."),
    REQUIREMENT(
            Section.CONTINGENCIES,
            "Requirement",
            "R",
            Icon.REQUIREMENT,
            "The line that it points at goes only when this is present."),
    INHIBITION(
            Section.CONTINGENCIES,
            "Inhibition",
            "I",
            Icon.INHIBITION,
            "The line that it points at is blocked while this is present."),
    CATALYSIS(Section.CONTINGENCIES, "Catalysis", "K", Icon.CATALYSIS, "An enzyme drives the line that it points at."),

    HOMODIMER(
            Section.MORE,
            "Homodimer",
            "H",
            Icon.HOMODIMER,
            "A species binds a second copy of itself, shown by the isolated dot."),
    BRANCH(
            Section.MORE,
            "Branch",
            "Y",
            Icon.BRANCH,
            "A side line that shares one end of its trunk. Branches of a binding compete."),
    TEMPLATE(
            Section.MORE,
            "Template reaction",
            "E",
            Icon.TEMPLATE,
            "Transcription or translation: a production from a template."),
    SOURCE(Section.MORE, "Source", "O", Icon.SOURCE, "A species is made from nothing that the map shows."),
    ABSOLUTE_INHIBITION(
            Section.MORE,
            "Absolute inhibition",
            "A",
            Icon.ABSOLUTE_INHIBITION,
            "An inhibition that nothing overcomes."),
    STATE_COMBINATION(
            Section.MORE,
            "State combination",
            "U",
            Icon.STATE_COMBINATION,
            "Joins two bullets. Its own bullet means both states in one complex."),
    IN_TRANS(Section.MORE, "In-trans mark", "Z", Icon.IN_TRANS, "The line acts between two molecules, not within one."),
    FEATURE(Section.MORE, "Feature", "F", Icon.FEATURE, "A domain or site of the species that it is chained to."),
    CONCEPTUAL(
            Section.MORE,
            "Conceptual entity",
            "N",
            Icon.CONCEPTUAL,
            "A process or a stimulus. A stimulation that points at it produces it."),
    IMPLICIT_COMPLEX(
            Section.MORE, "Implicit complex", "W", Icon.IMPLICIT_COMPLEX, "One species, drawn around its members."),
    COMPARTMENT(
            Section.SHAPES,
            "Compartment",
            "1",
            Icon.COMPARTMENT,
            "A cell or an organelle, with its membrane. It has no effect."),
    SHAPE(Section.SHAPES, "Shape", "2", Icon.SHAPE, "A rectangle, an oval or another outline. It has no effect."),
    STATE(
            Section.SHAPES,
            "State on a box",
            "3",
            Icon.STATE,
            "A small label on a box, such as P. Unlike a modification, it has no effect."),
    GROUP(
            Section.SHAPES,
            "Group",
            "4",
            Icon.GROUP,
            "A frame around things that belong together. They stay separate species."),
    PLAIN_ARROW(Section.SHAPES, "Plain arrow", "5", Icon.PLAIN_ARROW, "An arrow or a line that is no reaction.");

    enum Section {
        GENERAL,
        SPECIES,
        REACTIONS,
        CONTINGENCIES,
        MORE,
        SHAPES
    }

    final Section section;
    final String title;
    final String key;
    final @Nullable Icon icon;
    final String description;

    ToolKind(Section section, String title, String key, @Nullable Icon icon, String description) {
        this.section = section;
        this.title = title;
        this.key = key;
        this.icon = icon;
        this.description = description;
    }

    Tool create(Workspace workspace) {
        return switch (this) {
            case SELECT -> new SelectTool(workspace);
            case SPECIES -> PlaceTool.ofSpecies(workspace, SpeciesKind.ELEMENTARY);
            case DNA_SITE, CONCEPTUAL -> PlaceTool.ofSpecies(workspace, SpeciesKind.valueOf(name()));
            case LABEL -> PlaceTool.ofLabels(workspace);
            case MODIFICATION, DEGRADATION, SOURCE, HOMODIMER -> new StubTool(workspace, Stub.valueOf(name()));
            case BRANCH -> new BranchTool(workspace);
            case IN_TRANS -> new InTransTool(workspace);
            case FEATURE -> new FeatureTool(workspace);
            case IMPLICIT_COMPLEX -> new FrameTool(workspace, FrameTool::makeComplex);
            case COMPARTMENT, SHAPE -> new ShapeTool(workspace, this == COMPARTMENT);
            case STATE -> new StateTool(workspace);
            case GROUP -> new FrameTool(workspace, FrameTool::makeGroup);
            case PLAIN_ARROW -> new PlainArrowTool(workspace);
            case TEMPLATE -> new ConnectTool(workspace, Connector.TEMPLATE_REACTION);
            default -> new ConnectTool(workspace, Connector.valueOf(name()));
        };
    }
}
