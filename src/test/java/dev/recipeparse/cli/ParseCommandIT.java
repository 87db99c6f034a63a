package dev.recipeparse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.recipeparse.file.TextLines;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParseCommandIT {
    @TempDir
    Path scratch;

    @Test
    void writesOneObjectALineWithoutSuffixes() throws IOException {
        Path file = Files.write(
                scratch.resolve("list.txt"),
                "½ cup butter\r\n\r\nbutter\r\n".getBytes(java.nio.charset.StandardCharsets.UTF_16));

        List<String> rows = run(0, "parse", "--json", file.toString()).lines().toList();

        assertThat(rows).hasSize(3);
        assertThat(rows.get(0)).startsWith("{\"raw_text\":\"½ cup butter\"").contains("\"quantity\":0.5");
        assertThat(rows.get(1)).contains("\"status\":\"BLANK\"");
        assertThat(rows.get(2)).contains("\"name\":\"butter\"");
    }

    @Test
    void answersEachLineOfStandardInputAsItArrives() throws IOException {
        try (Program program = new Program(scratch, Map.of(), "parse")) {
            OutputStream in = program.process.getOutputStream();
            in.write("2 eggs\033[2J\n115g unsalted butter, melted\n".getBytes(UTF_8));
            in.flush();
            Program.await(() -> program.output().contains("melted"));
            in.close();

            assertThat(program.finish(0))
                    .containsPattern("115 g +butter +melted")
                    .doesNotContain("\033");
        }
    }

    @Test
    void keepsTheOrderOfManyLinesAroundOneThatIsTooLong() throws IOException {
        List<String> lines = IntStream.rangeClosed(1, 5_000)
                .mapToObj(i -> i + " eggs" + (i == 2_500 ? " ".repeat(TextLines.LONGEST) + "!" : ""))
                .toList();
        Path file = Files.write(scratch.resolve("list.txt"), lines);

        List<Integer> numbers = Pattern.compile("\"raw_text\":\"(\\d+) ")
                .matcher(run(1, "parse", "--json", file.toString()))
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .toList();

        assertThat(numbers).isEqualTo(IntStream.rangeClosed(1, 5_000).boxed().toList());
    }

    @Test
    void explains() throws IOException {
        Path file = Files.writeString(scratch.resolve("list.txt"), "2 chopped Aubergines");

        assertThat(run(0, "parse", "--explain", file.toString()))
                .containsPattern("chopped +preparation")
                .containsPattern("5 synonym map +eggplant");
    }

    @Test
    void namesAMissingFileAndListsItsCommands() throws IOException {
        assertThat(run(1, "parse", "nowhere.txt"))
                .isEqualTo("recipeparse: Cannot read nowhere.txt: there is no such file.\n");
        assertThat(run(0, "--help")).contains("serve", "parse", "train");
    }

    @Test
    void theLauncherSaysWhenThereIsNoJava() throws IOException {
        ProcessBuilder launcher = new ProcessBuilder("./recipeparse").redirectErrorStream(true);
        launcher.environment().put("JAVA_HOME", scratch.toString());

        assertThat(new String(launcher.start().getInputStream().readAllBytes(), UTF_8))
                .hasLineCount(1)
                .contains("install a JDK");
    }

    private String run(int exitCode, String... arguments) throws IOException {
        try (Program program = new Program(scratch, Map.of(), arguments)) {
            return program.finish(exitCode);
        }
    }
}
