package dev.i18nboot.internal.jdbc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A connection from the application's pool. Whatever is changed on it is changed back before it is returned: only some
 * pools would do that, and the next borrower is the application.
 */
final class BorrowedConnection implements AutoCloseable {

    private interface Undo {
        void run() throws SQLException;
    }

    private final Connection connection;
    private final Deque<Undo> undos = new ArrayDeque<>();

    BorrowedConnection(Connection connection) {
        this.connection = connection;
    }

    /** Starts a transaction. It is rolled back on closing, unless it was committed. */
    Transaction begin(TableNames names, Duration timeout, Access access) throws SQLException {
        limitReads(timeout.plusSeconds(1));
        Dialect dialect = Dialect.of(connection);
        if (!connection.getAutoCommit()) {
            // The pool's own set-up, such as SET search_path, may be pending, and a rollback would undo it.
            connection.commit();
        }
        if (dialect == Dialect.H2) {
            keepQueryTimeout();
        }
        if (access == Access.WRITE) {
            isolate(
                    Connection
                            .TRANSACTION_READ_COMMITTED); // a writer has to see what the last holder of the lock wrote
        } else if (access == Access.SNAPSHOT && (dialect == Dialect.H2 || dialect == Dialect.MYSQL)) {
            isolate(Connection.TRANSACTION_REPEATABLE_READ);
        }
        if (connection.getAutoCommit()) {
            connection.setAutoCommit(false);
            undos.push(() -> connection.setAutoCommit(true));
        }
        Transaction transaction = new Transaction(connection, dialect, names, (int) Math.max(1, timeout.toSeconds()));
        if (access == Access.WRITE && !dialect.unlock.isEmpty()) {
            undos.push(() -> {
                transaction.query(dialect.unlock, row -> {});
                connection.rollback();
            });
        }
        undos.push(connection::rollback);
        if (access == Access.SNAPSHOT && dialect == Dialect.POSTGRESQL) {
            // The driver's setter changes the session, which PgBouncer may share with other clients.
            try (Statement statement = connection.createStatement()) {
                statement.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
            }
        }
        return transaction;
    }

    private void limitReads(Duration limit) throws SQLException {
        try {
            int before = connection.getNetworkTimeout();
            connection.setNetworkTimeout(Runnable::run, (int) limit.toMillis());
            undos.push(() -> connection.setNetworkTimeout(Runnable::run, before));
        } catch (SQLFeatureNotSupportedException embedded) {
            connection.clearWarnings(); // there is no network to wait for
        }
    }

    /** H2 applies a statement's timeout to the whole connection. Its getter rounds to seconds, so SQL is used. */
    private void keepQueryTimeout() throws SQLException {
        int millis = 0;
        // By position: the columns' names differ between H2's versions and modes.
        try (Statement statement = connection.createStatement();
                ResultSet settings = statement.executeQuery("SELECT * FROM INFORMATION_SCHEMA.SETTINGS")) {
            while (settings.next()) {
                millis = "QUERY_TIMEOUT".equalsIgnoreCase(settings.getString(1)) ? settings.getInt(2) : millis;
            }
        }
        int before = millis;
        undos.push(() -> {
            try (Statement restore = connection.createStatement()) {
                restore.setQueryTimeout((before + 999) / 1000); // which the driver remembers
                restore.execute("SET QUERY_TIMEOUT " + before);
            }
        });
    }

    private void isolate(int level) throws SQLException {
        int before = connection.getTransactionIsolation();
        if (before != level && connection.getMetaData().supportsTransactionIsolationLevel(level)) {
            connection.setTransactionIsolation(level);
            undos.push(() -> connection.setTransactionIsolation(before));
        }
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            try {
                while (!undos.isEmpty() && !connection.isClosed()) {
                    undos.pop().run();
                }
            } catch (SQLException halfRestored) {
                connection.abort(Runnable::run); // so that the pool does not hand it out again
                throw halfRestored;
            }
        }
    }
}
