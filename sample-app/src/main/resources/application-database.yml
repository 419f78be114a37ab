# Wording in an in-memory H2 lies above the shipped files.
spring:
  autoconfigure:
    exclude: ""
  sql:
    init:
      data-locations: classpath:overrides.sql
      encoding: UTF-8

i18n:
  jdbc:
    reload-interval: 5s
  translations:
    app*:
      store: [jdbc, files]
