package org.mimcanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfCommandsTest {
    private static final String MAPK = "../resources/examples/mapk-cascade.mim";

    @TempDir
    private Path folder;

    @Test
    void predictsAndScreens() {
        Outcome outcome = Outcome.of("predict", MAPK, "--given", "knock out Raf", "--with", "knock out MKP3", "--json");
        assertThat(outcome.out())
                .contains(
                        "\"MKP3\":{\"name\":\"MKP3\",\"fold\":0,\"up\":0,\"down\":1,\"direction\":\"down\"}",
                        "\"Proliferation\":{\"name\":\"Proliferation\",\"fold\":1,\"up\":0,\"down\":0,\"direction\":\"same\"}");
        assertThat(outcome.err()).contains("not a measurement");
        Path figure = folder.resolve("screen.svg");
        assertThat(Outcome.of("screen", MAPK, "--node", "Proliferation", "--samples", 4, "--plot", figure)
                        .out())
                .startsWith("knock out,Proliferation\n")
                .contains("\nMEK,0\n");
        assertThat(figure).content().contains("Proliferation", "depends on rates");
    }

    @Test
    void everyCommandFollowsAChange() {
        String query = "Proliferation >= 1";
        assertThat(Outcome.of("translate", MAPK, "--with", "knock out [P:S338~Raf]")
                        .out())
                .doesNotContain("=>\"P:S338\"");
        Path changed = folder.resolve("changed.mim");
        assertThat(Outcome.of("convert", MAPK, changed, "--with", "knock out Sos")
                        .status())
                .isZero();
        Outcome outcome = Outcome.of("explore", changed, "--reach", query);
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.err()).contains("changes in force: knock out Sos");
    }

    @Test
    void refusesWhatCannotBeDone() throws IOException {
        Outcome timed = Outcome.of("translate", MAPK, "--with", "knock out Sos at 5");
        assertThat(timed.status()).isEqualTo(Status.USAGE);
        assertThat(timed.err()).contains("no clock");
        assertThat(Outcome.of("network", MAPK, "--with", "knock out MEKK").err())
                .contains("Did you mean \"MEK\"");
        assertThat(Outcome.of("check", Outcome.caseFile("paper-e2f1.mimc"), "--with", "knock out DNA")
                        .err())
                .contains("is a term");
        assertThat(Outcome.of("translate", MAPK, "--with", "set conversion = kk")
                        .err())
                .contains("With the changes in force", "kk");
        Path stale = Files.writeString(folder.resolve("stale.mim"), """
                {"format": "mim-diagram", "version": 2, "species": [{"id": "A"}],
                 "experiments": [{"name": "no B", "changes": [{"action": "knock-out", "target": "B"}]}]}""");
        Outcome outcome = Outcome.of("simulate", stale, "--until", 1, "--experiment", "no B");
        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.err()).contains("The experiment \"no B\" cannot be run");
    }
}
