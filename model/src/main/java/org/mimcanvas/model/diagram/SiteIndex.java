package org.mimcanvas.model.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which line ends are at which {@link Site}. It bears with a diagram's errors, and ignores an end that a site lists but
 * that is drawn to another molecule.
 */
public final class SiteIndex {

    private final Diagram diagram;
    private final Owners owners;
    private final Map<String, Site> byId = new HashMap<>();
    private final Map<String, Site> byFeature = new HashMap<>();
    private final Map<Site.Attachment, Site> byEnd = new HashMap<>();

    public SiteIndex(Diagram diagram) {
        this.diagram = diagram;
        this.owners = new Owners(diagram);
        for (Site site : diagram.details().sites()) {
            byId.put(site.id(), site);
            site.ends().forEach(end -> byEnd.put(end, site));
            if (diagram.find(site.on()) instanceof Species box && !owners.isMolecule(box)) {
                byFeature.put(box.id(), site);
            }
        }
    }

    public @Nullable Site site(String id) {
        return byId.get(id);
    }

    /** Null if the site is on no box. */
    public @Nullable Species moleculeOf(Site site) {
        return diagram.find(site.on()) instanceof Species box ? owners.moleculeOf(box) : null;
    }

    /** In the order of the file. */
    public List<Site> sitesOf(Species molecule) {
        return diagram.details().sites().stream()
                .filter(site -> molecule.equals(moleculeOf(site)))
                .toList();
    }

    /** The modifications at the site, in the order of the file. */
    public List<Reaction> statesOf(Site site) {
        return diagram.reactions().stream()
                .filter(line -> line.kind() == ReactionKind.MODIFICATION && site.equals(at(line, End.TO)))
                .toList();
    }

    /** Null where the end is a site of its own. */
    public @Nullable Site at(Reaction line, End end) {
        if (byId.isEmpty() || !line.kind().makesBond()) {
            return null;
        }
        Element drawn = diagram.find(end == End.FROM ? line.from() : line.to());
        if (drawn instanceof Reaction state
                && state.kind() == ReactionKind.MODIFICATION
                && line.kind() != ReactionKind.MODIFICATION) {
            Site under = at(state, End.TO);
            return under != null && under.equals(at(line, end, diagram.find(state.to()))) ? under : null;
        }
        return at(line, end, drawn);
    }

    private @Nullable Site at(Reaction line, End end, @Nullable Element drawn) {
        if (!(drawn instanceof Species box)) {
            return null;
        }
        Site listed = byEnd.get(new Site.Attachment(line.id(), end));
        if (listed == null && line.from() != null && line.from().equals(line.to())) {
            listed = byEnd.get(new Site.Attachment(line.id(), end == End.FROM ? End.TO : End.FROM));
        }
        return listed != null && owners.moleculeOf(box).equals(moleculeOf(listed)) ? listed : byFeature.get(box.id());
    }
}
