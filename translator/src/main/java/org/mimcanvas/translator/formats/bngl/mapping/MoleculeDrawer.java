package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredSite;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.BnglMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.Component;

/** Draws a box for each molecule type, a modification for each state but the resting one, and a line for each bond. */
final class MoleculeDrawer {
    private static final Pattern RESTING =
            Pattern.compile("(?i)0|u|y|s|t|no|off|none|inactive|inact|un\\w*|unp|dephos|gdp|closed");

    private final BnglModel model;
    private final MapUnderway map;
    private final Map<List<String>, String> siteIds = new HashMap<>();
    private final Map<List<String>, String> seededStates = new HashMap<>();
    private final Map<String, String> moleculeNames = new HashMap<>();
    private final Set<Set<String>> bonds = new HashSet<>();

    private MoleculeDrawer(BnglModel model, MapUnderway map) {
        this.model = model;
        this.map = map;
    }

    static void draw(BnglModel model, MapUnderway map) {
        new MoleculeDrawer(model, map).draw();
    }

    private void draw() {
        Stream.concat(model.seeds().stream().filter(seed -> !seed.amount().is(0)), model.seeds().stream())
                .flatMap(seed -> seed.species().molecules().stream())
                .forEach(molecule -> molecule.sites()
                        .forEach(
                                site -> seededStates.putIfAbsent(List.of(molecule.name(), site.name()), site.state())));
        Map<String, DeclaredMolecule> boxes = new LinkedHashMap<>();
        for (DeclaredMolecule type : model.molecules()) {
            String id = map.freshId(map.isFree(type.name()) ? type.name() : type.name() + "_molecule");
            map.put(Species.of(id).withName(type.name()).withAmount(0));
            map.addNotes(id, type.comment());
            moleculeNames.put(id, type.name());
            boxes.put(id, type);
        }
        boxes.forEach((id, type) -> type.sites().values().forEach(site -> drawSite(id, type.name(), site)));
        model.patterns().forEach(this::drawBonds);
    }

    private void drawSite(String box, String molecule, DeclaredSite declared) {
        String stem = molecule + "_" + declared.name();
        String resting = resting(molecule, declared);
        List<Site.Attachment> ends = new ArrayList<>();
        for (String state : declared.states()) {
            if (!state.equals(resting)) {
                String id = map.freshId(stem + "_" + state);
                map.put(Reaction.modification(id, state + ":" + declared.name(), box));
                ends.add(new Site.Attachment(id, End.TO));
            }
        }
        Site site = new Site(map.freshId(stem + "_site"), box, declared.name(), declared.count(), resting, ends);
        siteIds.put(List.of(molecule, declared.name()), site.id());
        map.put(site);
    }

    /** The state whose name says so; failing that, the one that the model starts in. */
    private String resting(String molecule, DeclaredSite site) {
        String seeded = seededStates.get(List.of(molecule, site.name()));
        List<String> states =
                Stream.concat(Stream.ofNullable(seeded), site.states().stream()).toList();
        return Stream.concat(states.stream().filter(RESTING.asMatchPredicate()), states.stream())
                .findFirst()
                .orElse("");
    }

    private void drawBonds(BnglPattern pattern) {
        Map<String, String> open = new HashMap<>();
        for (BnglMolecule molecule : pattern.molecules()) {
            for (Component site : molecule.sites()) {
                String to = requireNonNull(siteIds.get(List.of(molecule.name(), site.name())));
                String from = site.hasPartner() ? open.putIfAbsent(site.bond(), to) : null;
                if (from != null && bonds.add(new HashSet<>(List.of(from, to)))) {
                    drawBond(from, to);
                }
            }
        }
    }

    private void drawBond(String from, String to) {
        String tail = map.site(from).on();
        String head = map.site(to).on();
        String id = map.freshId(moleculeNames.get(tail) + "_" + moleculeNames.get(head));
        map.put(Reaction.of(id, ReactionKind.BINDING, tail, head));
        attach(from, new Site.Attachment(id, End.FROM));
        attach(to, new Site.Attachment(id, End.TO));
    }

    private void attach(String site, Site.Attachment end) {
        List<Site.Attachment> ends = new ArrayList<>(map.site(site).ends());
        ends.add(end);
        map.put(map.site(site).withEnds(ends));
    }
}
