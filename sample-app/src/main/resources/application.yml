spring:
  autoconfigure:
    # Only the "database" profile needs one.
    exclude: org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration

server:
  servlet:
    session:
      tracking-modes: cookie

i18n:
  source-language: en
  languages: [en, de, ru, pl, ja, ar]
  currency: EUR
  time-zone: Europe/Berlin
  pseudo-locales: false # true adds en-XA and ar-XB
  locale:
    url-prefix: true
  bundles:
    categories: app
  translations:
    app*:
      file-map:
        app: site.json
        app/error: errors.json
    shop/*:
      base-path: classpath:products
      file-pattern: "{category}_{language}.properties"
