import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole processes, in turns, on a large file made by repeating a given one, and prints ratios to yaz. */
public final class Benchmark {
    /** A command, and the file that it writes, if any. Unless the command names that file, it is standard output. */
    private record Task(String name, Path output, List<String> command) {}

    private static final Path ROOT = Path.of(System.getProperty("marcferry.root"));
    private static final String OURS = ROOT.resolve("marcferry").toString();

    private final Path work;
    private final int runs;
    private final String only;

    private Benchmark(Path work, int runs, String only) {
        this.work = work;
        this.runs = runs;
        this.only = only;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, String> options = new HashMap<>(Map.of("--copies", "64", "--runs", "3", "--only", ""));
        List<Path> files = new ArrayList<>();
        for (Iterator<String> words = List.of(args).iterator(); words.hasNext(); ) {
            String word = words.next();
            if (options.containsKey(word) && words.hasNext()) {
                options.put(word, words.next());
            } else {
                files.add(Path.of(word));
            }
        }
        if (files.isEmpty()) {
            System.err.println("Usage: bench/run UTF8.mrc [MARC8.mrc] [--copies N] [--runs N] [--only TEXT]");
            System.exit(2);
        }
        Path work = Files.createTempDirectory("marcferry-bench");
        try {
            new Benchmark(work, Integer.parseInt(options.get("--runs")), options.get("--only"))
                    .run(files, Integer.parseInt(options.get("--copies")));
        } finally {
            try (Stream<Path> left = Files.walk(work)) {
                left.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void run(List<Path> files, int copies) throws IOException, InterruptedException {
        Path mrc = repeat(files.get(0), copies, "big.mrc");
        Path xml = work.resolve("big.xml");
        Path comarc = work.resolve("comarc.mrc");
        time(ours("", "big.xml", "convert", mrc));
        System.out.printf(
                Locale.ROOT,
                "%d cores; %,d bytes of ISO 2709; the median of %d runs%n",
                Runtime.getRuntime().availableProcessors(),
                Files.size(mrc),
                runs);

        Task yaz = task("yaz", "yaz.xml", "yaz-marcdump", "-o", "marcxml", mrc);
        compare(
                "ISO 2709 to MARCXML",
                3,
                yaz,
                ours("marcferry", "ours.xml", "convert", mrc),
                marc4j(mrc, "marc4j.xml"),
                task("copying the output", "copy.xml", "cat", xml));
        compare(
                "MARCXML to ISO 2709",
                3,
                task("yaz", "yaz.mrc", "yaz-marcdump", "-i", "marcxml", "-o", "marc", xml),
                ours("marcferry", "ours.mrc", "convert", xml),
                marc4j(xml, "marc4j.mrc"),
                task("copying the output", "copy.mrc", "cat", mrc));
        if (files.size() > 1) {
            Path marc8 = repeat(files.get(1), (int) (Files.size(mrc) / Files.size(files.get(1))) + 1, "marc8.mrc");
            compare(
                    "MARC-8 to MARCXML",
                    2,
                    task("yaz", "yaz.xml", "yaz-marcdump", "-f", "marc8", "-t", "utf8", "-o", "marcxml", marc8),
                    ours("marcferry", "ours.xml", "convert", marc8));
        }
        compare(
                "Checking, against yaz's conversion to MARCXML",
                0,
                yaz,
                ours("convert", "ours.xml", "convert", mrc),
                ours("inspect", null, "inspect", mrc),
                ours("validate", null, "validate", mrc),
                ours("diff with its MARCXML", null, "diff", mrc, xml));
        compare(
                "Mapping, against yaz's conversion to MARCXML",
                0,
                yaz,
                ours("to MARC 21", "ours.xml", "convert", mrc, "--to-dialect", "marc21"));
        if (isWanted("Stylesheets")) {
            time(ours("", "comarc.mrc", "convert", mrc, "--to-dialect", "comarc", "--unmapped", "drop"));
            compare(
                    "Stylesheets on COMARC, against yaz's conversion to MARCXML",
                    0,
                    task("yaz", "yaz.xml", "yaz-marcdump", "-o", "marcxml", comarc),
                    ours("comarc-xml", "ours.xml", "convert", comarc, "--to", "comarc-xml"),
                    ours("html", "ours.html", "convert", comarc));
        }
        Path one = work.resolve("one.mrc");
        time(ours("", "one.mrc", "convert", files.get(0), "--limit", "1"));
        compare(
                "One record, start to exit",
                0,
                task("java -version", null, "java", "-version"),
                ours("marcferry", "one.xml", "convert", one));
        if (isWanted("Memory")) {
            memory(repeat(files.get(0), 10 * copies, "tenfold.mrc"), mrc);
        }
    }

    private boolean isWanted(String title) {
        return title.startsWith(only);
    }

    /** Times tasks against the first. The outputs of the first {@code checked} must hold the same records. */
    private void compare(String title, int checked, Task... tasks) throws IOException, InterruptedException {
        if (!isWanted(title)) {
            return;
        }
        double[][] seconds = new double[tasks.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < tasks.length; i++) {
                seconds[i][run] = time(tasks[i]);
            }
        }
        System.out.println("\n" + title);
        Stream.of(seconds).forEach(Arrays::sort);
        for (int i = 0; i < tasks.length; i++) {
            double median = seconds[i][runs / 2];
            double peer = seconds[0][runs / 2];
            System.out.printf(
                    Locale.ROOT,
                    "  %-24s %7.2f s  %6.2f times the speed, %6.2f times the time%n",
                    tasks[i].name(),
                    median,
                    peer / median,
                    median / peer);
        }
        for (int i = 1; i < checked; i++) {
            // yaz and marc4j both rewrite positions of the leader.
            if (start(ours(
                                    "",
                                    null,
                                    "diff",
                                    tasks[0].output(),
                                    tasks[i].output(),
                                    "--by",
                                    "position",
                                    "--ignore",
                                    "LDR"))
                            .waitFor()
                    != 0) {
                throw new IllegalStateException(
                        tasks[i].name() + " and " + tasks[0].name() + " wrote different records");
            }
        }
        System.out.print(checked > 0 ? "  The outputs hold the same records.\n" : "");
    }

    private void memory(Path tenfold, Path once) throws IOException, InterruptedException {
        System.out.println("\nMemory, ISO 2709 to MARCXML in a heap of 256 MB");
        Path peak = work.resolve("peak");
        for (Path input : List.of(once, tenfold)) {
            double seconds = time(task(
                    "",
                    null,
                    "env",
                    "JAVA_OPTS=-Xmx256m",
                    "time",
                    "-f",
                    "%M",
                    "-o",
                    peak,
                    OURS,
                    "convert",
                    input,
                    "--to",
                    "marcxml",
                    "-q"));
            System.out.printf(
                    Locale.ROOT,
                    "  %,15d bytes  %7.2f s  %4d MB resident at most%n",
                    Files.size(input),
                    seconds,
                    Long.parseLong(Files.readString(peak).strip()) / 1024);
        }
    }

    private Task ours(String name, String output, Object... args) {
        Stream<Object> to = output == null ? Stream.empty() : Stream.of("-o", work.resolve(output));
        return task(
                name,
                output,
                Stream.of(Stream.of(OURS), Stream.of(args), to, Stream.of("-q"))
                        .flatMap(words -> words)
                        .toArray());
    }

    private Task marc4j(Path input, String output) {
        String classPath = System.getProperty("java.class.path");
        javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-cp",
                        classPath,
                        "-d",
                        work.toString(),
                        ROOT.resolve("bench/PlainMarc4j.java").toString());
        String marc4j = Stream.of(classPath.split(File.pathSeparator))
                .filter(jar -> jar.contains("marc4j"))
                .findFirst()
                .orElseThrow();
        return task(
                "marc4j",
                output,
                "java",
                "-cp",
                work + File.pathSeparator + marc4j,
                "PlainMarc4j",
                input,
                work.resolve(output));
    }

    private Task task(String name, String output, Object... command) {
        return new Task(
                name,
                output == null ? null : work.resolve(output),
                Stream.of(command).map(Object::toString).toList());
    }

    private static Process start(Task task) throws IOException {
        boolean redirected =
                task.output() != null && !task.command().contains(task.output().toString());
        return new ProcessBuilder(task.command())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .redirectOutput(
                        redirected
                                ? ProcessBuilder.Redirect.to(task.output().toFile())
                                : ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static double time(Task task) throws IOException, InterruptedException {
        if (task.output() != null) {
            Files.deleteIfExists(task.output());
        }
        // What the last task wrote must not be flushed at this one's cost.
        new ProcessBuilder("sync").start().waitFor();
        long started = System.nanoTime();
        int exit = start(task).waitFor();
        // Repeating a file repeats its ids, so validate finds errors.
        if (exit > (task.command().contains("validate") ? 1 : 0)) {
            throw new IllegalStateException(String.join(" ", task.command()) + " ended with " + exit);
        }
        return (System.nanoTime() - started) / 1e9;
    }

    private Path repeat(Path file, int copies, String name) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        try (OutputStream out = Files.newOutputStream(work.resolve(name))) {
            for (int i = 0; i < copies; i++) {
                out.write(bytes);
            }
        }
        return work.resolve(name);
    }
}
