-- Yii 2's tables, with room for longer language tags. For MySQL and MariaDB.
CREATE TABLE IF NOT EXISTS source_message (
    id INTEGER AUTO_INCREMENT PRIMARY KEY,
    category VARCHAR(255),
    message MEDIUMTEXT,
    INDEX (category),
    -- So that a write finds its ids without a scan.
    INDEX (message(191))
) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE IF NOT EXISTS message (
    id INTEGER NOT NULL,
    language VARCHAR(35) NOT NULL,
    translation MEDIUMTEXT,
    PRIMARY KEY (id, language),
    FOREIGN KEY (id) REFERENCES source_message (id) ON DELETE CASCADE
) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
