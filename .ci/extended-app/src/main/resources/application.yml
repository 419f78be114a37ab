i18n:
  reload-interval: 200ms
  bundles.categories: app
  translations:
    "*":
      store: [cdn, files]
      base-path: classpath:res
      file-pattern: "values-{language}/strings.xml"
management.endpoints.web.exposure.include: i18n
