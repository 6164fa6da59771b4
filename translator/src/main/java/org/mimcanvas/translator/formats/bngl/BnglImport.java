package org.mimcanvas.translator.formats.bngl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.translator.formats.bngl.mapping.RuleMapping;
import org.mimcanvas.translator.formats.bngl.mapping.RuleMapping.MappedModel;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel;
import org.mimcanvas.translator.formats.bngl.syntax.BnglParser;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule;
import org.mimcanvas.translator.formats.importing.ImportReport;
import org.mimcanvas.translator.formats.importing.ImportReport.Item;
import org.mimcanvas.translator.formats.importing.ImportReport.Topic;

/** A BNGL file as a map, with what its reader should know. */
public record BnglImport(Diagram diagram, ImportReport report) {
    private static final Pattern BLOCK = Pattern.compile(
            "(?m)^[ \\t]*+begin[ \\t]++(model|parameters|molecule types|(seed )?species|reaction rules)\\s");

    /** Whether the text has a line that only BNGL would have. */
    public static boolean recognises(String text) {
        return BLOCK.matcher(text).find();
    }

    /** Throws {@link org.mimcanvas.model.base.InputException} for a mistake, and for what is not supported. */
    public static BnglImport read(String text, String file) {
        BnglModel model = BnglParser.parse(text, file);
        MappedModel mapped = RuleMapping.of(model);
        Diagram diagram = mapped.diagram();
        List<Item> items = new ArrayList<>();
        model.remarks().forEach(remark -> items.add(new Item(Topic.ASSUMED, remark, List.of())));
        model.rules().stream()
                .filter(BnglRule::totalRate)
                .findFirst()
                .ifPresent(rule -> items.add(new Item(
                        Topic.ASSUMED,
                        "TotalRate, first on line " + rule.line()
                                + ", means what it does in BioNetGen's networks: the rate"
                                + " still multiplies the amounts of the reacting species. In NFsim it does not.",
                        List.of())));
        List<String> arrows =
                diagram.all(InertLine.class).stream().map(InertLine::id).toList();
        if (!arrows.isEmpty()) {
            items.add(new Item(
                    Topic.WITHOUT_EFFECT,
                    "The grey lines show which amounts a rate rises or falls with. The effect is in the rate's formula.",
                    arrows));
        }
        model.omissions().forEach(omission -> items.add(new Item(Topic.NOT_KEPT, omission, List.of())));
        for (BnglRule rule : mapped.idle()) {
            items.add(new Item(Topic.NOT_KEPT, "The rule on line " + rule.line() + " changes nothing.", List.of()));
        }
        Settings titled = diagram.settings().withTitle(file.replaceFirst("(?i)\\.bngl$", ""));
        return new BnglImport(diagram.withSettings(titled), new ImportReport(summary(model, mapped), items));
    }

    private static String summary(BnglModel model, MappedModel mapped) {
        Diagram diagram = mapped.diagram();
        int rules = model.rules().size() - mapped.idle().size();
        long cases = diagram.details().cases().stream()
                .filter(each -> !each.isNever())
                .count();
        String summary = "Read as BNGL: " + count(model.molecules().size(), "molecule type", "molecule types") + " and "
                + count(rules, "rule", "rules") + ".";
        if (rules > 0) {
            summary += " Wholly drawn: " + mapped.whollyDrawn() + " of " + rules + " ("
                    + 100 * mapped.whollyDrawn() / rules + " %)"
                    + (cases == 0 ? "." : "; the other rules are in " + count(cases, "case", "cases") + ".");
        }
        List<String> experiments = model.experiments().stream()
                .map(each -> "\"" + each.name() + "\"")
                .toList();
        return experiments.isEmpty() ? summary : summary + " Experiments: " + String.join(", ", experiments) + ".";
    }

    private static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
