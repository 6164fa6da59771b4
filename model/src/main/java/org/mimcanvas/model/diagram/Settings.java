package org.mimcanvas.model.diagram;

/** What a diagram says about itself as a whole. */
public record Settings(String title, Interpretation interpretation, int maxComplexSize, Annotation annotation) {
    public static final Settings DEFAULT = new Settings("", Interpretation.EXPLICIT, 20, Annotation.NONE);

    public Settings withTitle(String title) {
        return new Settings(title, interpretation, maxComplexSize, annotation);
    }

    public Settings withInterpretation(Interpretation interpretation) {
        return new Settings(title, interpretation, maxComplexSize, annotation);
    }

    public Settings withMaxComplexSize(int maxComplexSize) {
        return new Settings(title, interpretation, maxComplexSize, annotation);
    }

    public Settings withAnnotation(Annotation annotation) {
        return new Settings(title, interpretation, maxComplexSize, annotation);
    }
}
