package dev.i18nboot.internal.jdbc;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.support.Excerpt;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs transactions that cannot hang: connecting, each query and each read from the network have a time limit. */
final class Database {

    interface Work<T> {
        T run(Transaction transaction) throws SQLException;
    }

    private static final int ATTEMPTS = 3;

    private final MessageRows.Connector connector;
    private final TableNames names;
    private final Duration timeout;

    /** Attempts to connect that were given up on still hold a thread each. */
    private final Semaphore connecting = new Semaphore(32);

    Database(MessageRows.Connector connector, TableNames names, Duration timeout) {
        this.connector = connector;
        this.names = names;
        this.timeout = timeout;
    }

    String name() {
        return "the database table " + names.table();
    }

    /** Tries again after a deadlock or a duplicate key, which another node's write can cause. */
    <T> T transaction(Access access, Work<T> work) {
        for (int attempt = 1; ; attempt++) {
            try (BorrowedConnection borrowed = new BorrowedConnection(connect())) {
                Transaction transaction = borrowed.begin(names, timeout, access);
                expectOne(transaction, access == Access.WRITE ? transaction.dialect().lock : "");
                T result = work.run(transaction);
                transaction.connection().commit();
                return result;
            } catch (SQLException e) {
                if (attempt == ATTEMPTS
                        || !requireNonNullElse(e.getSQLState(), "").matches("(23|40).*")) {
                    throw new CatalogException(
                            name(),
                            0,
                            Excerpt.ofCause(e),
                            requireNonNullElse(e.getSQLState(), "").matches("42(P01|S0[24])")
                                    ? "Create the tables, or set i18n.jdbc.initialize-schema=always"
                                    : "Check the connection, the tables and the i18n.jdbc settings",
                            e);
                }
            }
        }
    }

    private static void expectOne(Transaction transaction, String query) throws SQLException {
        if (!query.isEmpty()) {
            transaction.query(query, row -> {
                if (row.getInt(1) != 1) {
                    throw new SQLTimeoutException("another writer holds the lock");
                }
            });
        }
    }

    private Connection connect() throws SQLException {
        if (!connecting.tryAcquire()) {
            throw new SQLTimeoutException("earlier attempts to connect are still waiting");
        }
        CompletableFuture<Connection> result = new CompletableFuture<>();
        Thread thread = new Thread(() -> connectInto(result), "i18n-connect");
        thread.setDaemon(true);
        thread.start();
        try {
            return result.orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof SQLException refused
                    ? refused
                    : new SQLException(
                            e.getCause() instanceof TimeoutException
                                    ? "no connection within " + timeout.toMillis() + " ms"
                                    : String.valueOf(e.getCause()),
                            e);
        }
    }

    private void connectInto(CompletableFuture<Connection> result) {
        try {
            Connection connection = connector.connect();
            boolean handedOver = false;
            try {
                // A proxy fetches its connection at the first use. On the caller's thread, that could be the one of its
                // transaction.
                connection.getMetaData();
                handedOver = result.complete(connection);
            } finally {
                if (!handedOver) {
                    connection.close();
                }
            }
        } catch (SQLException | RuntimeException e) {
            result.completeExceptionally(e);
        } finally {
            connecting.release();
        }
    }
}
