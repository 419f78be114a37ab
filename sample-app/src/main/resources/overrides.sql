INSERT INTO source_message (category, message) VALUES ('app', 'home.title');
INSERT INTO message (id, language, translation)
SELECT id, 'en', 'The new harvest is in' FROM source_message WHERE message = 'home.title';
