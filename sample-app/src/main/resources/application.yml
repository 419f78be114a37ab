server:
  servlet:
    session:
      tracking-modes: cookie

i18n:
  source-language: en
  languages: [en, de, ru, pl, ja, ar]
  currency: EUR
  time-zone: Europe/Berlin
  translations:
    app*:
      file-map:
        app: site.json
        app/error: errors.json
    shop/*:
      base-path: classpath:products
      file-pattern: "{category}_{language}.properties"
