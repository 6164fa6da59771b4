package org.mimcanvas.model.diagram;

/** An edge of the diagram's graph: {@code used} plays {@code role} for {@code user}. */
public record Link(String used, Role role, String user) {
    public enum Role {
        FROM,
        TO,
        PRODUCT,
        /** The line that a branch leaves. */
        TRUNK,
        /** What a feature is chained to. */
        OWNER,
        /** A species inside an implicit complex. */
        MEMBER
    }
}
