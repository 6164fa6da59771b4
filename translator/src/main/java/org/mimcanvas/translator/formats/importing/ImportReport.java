package org.mimcanvas.translator.formats.importing;

import java.util.List;

/**
 * Tells the user what was read from another tool's file, what was assumed, what has no effect and what is not kept.
 *
 * @param summary one or two sentences on what was read
 */
public record ImportReport(String summary, List<Item> items) {
    /** Of a file of our own. */
    public static final ImportReport NONE = new ImportReport("", List.of());

    private static final int MAX_LISTED = 40;

    /** In the order in which they are shown. */
    public enum Topic {
        ASSUMED("Assumed"),
        WITHOUT_EFFECT("Drawn, but without effect"),
        NOT_KEPT("Not kept");

        private final String heading;

        Topic(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }
    }

    /** A sentence, and the ids of all the elements that it is about; none if it is about the whole map. */
    public record Item(Topic topic, String text, List<String> ids) {
        public Item {
            ids = List.copyOf(ids);
        }
    }

    public ImportReport {
        items = List.copyOf(items);
    }

    public boolean isEmpty() {
        return summary.isEmpty() && items.isEmpty();
    }

    public List<Item> about(Topic topic) {
        return items.stream().filter(item -> item.topic() == topic).toList();
    }

    /** For the terminal. */
    public String text() {
        StringBuilder text = new StringBuilder(summary);
        for (Topic topic : Topic.values()) {
            List<Item> listed = about(topic);
            if (!listed.isEmpty()) {
                text.append("\n\n").append(topic.heading()).append(':');
                listed.stream()
                        .limit(MAX_LISTED)
                        .forEach(item -> text.append("\n- ").append(item.text()));
            }
            if (listed.size() > MAX_LISTED) {
                text.append("\n- And ").append(listed.size() - MAX_LISTED).append(" more.");
            }
        }
        return text.toString();
    }
}
