<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.i18nboot</groupId>
    <artifactId>i18n-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>i18n-spring-boot-starter</artifactId>
  <description>The one dependency that an application adds</description>

  <properties>
    <module.name>dev.i18nboot.starter</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.i18nboot</groupId>
      <artifactId>i18n-spring-boot-autoconfigure</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
