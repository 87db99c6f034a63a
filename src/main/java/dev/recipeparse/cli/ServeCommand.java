package dev.recipeparse.cli;

import dev.recipeparse.service.database.server.DataFolder;
import dev.recipeparse.service.database.server.DatabaseUrl;
import dev.recipeparse.service.database.server.EmbeddedDatabase;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        description = "Serves the HTTP API, on an embedded PostgreSQL unless one is named.",
        footerHeading = "%nSettings:%n",
        footer = {
            "  RECIPEPARSE_HOST, RECIPEPARSE_PORT  Default: 127.0.0.1 and 8080",
            "  RECIPEPARSE_DATABASE_URL            postgresql://user:password@host:port/name",
            "  RECIPEPARSE_DATA_DIR                Where the embedded database lives",
            "  RECIPEPARSE_ADMIN_TOKEN             Opens the admin routes and /metrics",
            "  RECIPEPARSE_METRICS_TOKEN           Opens /metrics alone",
            "  RECIPEPARSE_DATABASE_CONNECTIONS    The size of the pool. Default: 16",
            "  RECIPEPARSE_CORS_ORIGINS            Whose pages may call the API. Default: none",
            "  RECIPEPARSE_IMPORT_LIMIT_MB         The largest file of recipes. Default: 100",
            "  RECIPEPARSE_LOG_FORMAT              text (the default) or json",
            "  RECIPEPARSE_JAVA_OPTIONS            Options for the JVM, such as -Xmx2g"
        })
final class ServeCommand implements Callable<Integer> {
    static final String ADDRESS = "recipeparse.address";
    static final String WELCOME = "recipeparse.welcome";

    private static final Duration LONGEST_STOP = Duration.ofSeconds(60);

    /** Runs once Quarkus is listening, until it is told to stop. */
    public static final class Listening implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            Logger.getLogger(ServeCommand.class).info("RecipeParse is listening on " + System.getProperty(ADDRESS));
            Quarkus.waitForExit();
            return 0;
        }
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.from(System.getenv());
        if (settings.databaseUrl() != null) {
            DatabaseUrl url = DatabaseUrl.parse(settings.databaseUrl());
            url.check();
            return serve(settings, url);
        }
        CountDownLatch stopped = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitStop(stopped)));
        try (DataFolder folder = DataFolder.claim(settings.dataFolder())) {
            // Fails early, before a first key is printed for a service that cannot listen.
            settings.checkPort();
            try (EmbeddedDatabase database = new EmbeddedDatabase(folder)) {
                database.keepAlive();
                System.setProperty(WELCOME, "true");
                return serve(settings, database.url());
            }
        } finally {
            stopped.countDown();
        }
    }

    private static int serve(Settings settings, DatabaseUrl database) throws IOException {
        settings.checkPort();
        database.quarkusSettings().forEach(System::setProperty);
        System.setProperty("quarkus.http.host", settings.host());
        System.setProperty("quarkus.http.port", Integer.toString(settings.port()));
        System.setProperty("quarkus.datasource.reactive.max-size", Integer.toString(settings.connections()));
        System.setProperty("quarkus.log.console.json.enabled", Boolean.toString(settings.jsonLogs()));
        // Beyond two, half of the processors are left for large requests, the compiler and an embedded database.
        int processors = Runtime.getRuntime().availableProcessors();
        System.getProperties()
                .putIfAbsent(
                        "quarkus.http.io-threads", Integer.toString(Math.max(Math.min(processors, 2), processors / 2)));
        // application.properties propagates no context, so wrapping each callback for it is wasted.
        System.setProperty("mutiny.disableCallBackDecorators", "true");
        // Quarkus would refuse a malformed URL with no body; FrontDoor says why.
        System.setProperty("vertx.disableURIValidation", "true");
        System.setProperty(ADDRESS, settings.address());
        AtomicInteger exitCode = new AtomicInteger();
        Quarkus.run(Listening.class, (code, failure) -> {
            exitCode.set(code);
            if (failure != null) {
                // The log is written in the background, and is shut down before its account of this gets out.
                System.err.println("recipeparse: The service did not start; the doctor command may give the cure. "
                        + rootCause(failure));
            }
        });
        return exitCode.get();
    }

    private static String rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure.toString() : rootCause(cause);
    }

    /** Keeps the JVM alive on SIGTERM until the database has stopped too, after Quarkus has drained its requests. */
    private static void awaitStop(CountDownLatch stopped) {
        try {
            if (!stopped.await(LONGEST_STOP.toSeconds(), TimeUnit.SECONDS)) {
                System.err.println("recipeparse: The embedded database is still stopping.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
