package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.CategorySource;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Catalogs;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class OwnStoresTest {
    @TempDir
    Path folder;

    @RestController
    static class Tenants {
        final ThreadLocal<String> current = new ThreadLocal<>();
        volatile String clinics = "Patient";

        @Bean
        CatalogStore tenantTexts() {
            return () -> List.of(
                    Catalog.of("app", Locale.GERMAN, "clinic", Map.of("customer", clinics))
                            .withTenant("clinic"),
                    Catalog.of("app", Locale.GERMAN, "firm", Map.of("customer", "Mandant", "secret", "Geheim"))
                            .withTenant("firm"),
                    Catalog.of("app", Locale.FRENCH, "firm", Map.of("customer", "Client"))
                            .withTenant("firm"));
        }

        @Bean
        TenantResolver tenantResolver() {
            return current::get;
        }

        @Bean
        jakarta.servlet.Filter tenantFilter() {
            return (request, response, chain) -> {
                current.set(((jakarta.servlet.http.HttpServletRequest) request).getHeader("Tenant"));
                try {
                    chain.doFilter(request, response);
                } finally {
                    current.remove();
                }
            };
        }

        @GetMapping("/")
        org.springframework.web.servlet.ModelAndView page() {
            return new org.springframework.web.servlet.ModelAndView("page");
        }
    }

    private TestApplication app() {
        return new TestApplication(folder)
                .file("messages/de/app.json", "{\"customer\": \"Kunde\"}")
                .file("messages.properties", "in.bundle=Bundle")
                .file(
                        "templates/page.html",
                        "[[#{customer}]] [[${#i18n.msg('secret')}]] [[${#i18n.languages().![tag]}]]");
    }

    @Test
    void pagesAndFrontEndBundlesGiveEachTenantItsOwnWording() {
        try (Site site = app().serve(
                        Tenants.class, "i18n.translations.*.store=tenantTexts,files", "i18n.bundles.categories=app")) {
            for (int round = 0; round < 2; round++) {
                assertThat(Stream.of("firm", "clinic", "other")
                                .map(tenant ->
                                        site.get("/?lang=de", "Tenant", tenant).body()))
                        .containsExactly(
                                "Mandant Geheim [en-US, de]", "Patient secret [en-US, de]", "Kunde secret [en-US, de]");
                HttpResponse<String> firms = site.get("/i18n/de/app.json", "Tenant", "firm");
                HttpResponse<String> clinics = site.get(
                        "/i18n/de/app.json",
                        "Tenant",
                        "clinic",
                        "If-None-Match",
                        firms.headers().firstValue("ETag").orElseThrow());
                assertThat(firms.body()).contains("Mandant", "Geheim");
                assertThat(clinics.body()).contains("Patient").doesNotContain("Geheim");
            }
        }
    }

    @Test
    void aStoreIsPolledAndShownUnderItsBeansName() {
        try (Site site = app().serve(
                        Tenants.class,
                        "i18n.translations.*.store=tenantTexts,files",
                        "i18n.reload-interval=30ms",
                        "management.endpoints.web.exposure.include=i18n")) {
            site.context().getBean(Tenants.class).clinics = "Patientin";
            org.awaitility.Awaitility.await()
                    .until(() ->
                            site.get("/?lang=de", "Tenant", "clinic").body().startsWith("Patientin"));
            assertThat(site.get("/actuator/i18n").body()).contains("\"store\":\"tenantTexts\"");
            assertThat(site.get("/actuator/i18n/explain?category=app&id=in.bundle&locale=de")
                            .body())
                    .containsPattern("\"winner\":\\{[^}]*classpath:messages.properties[^}]*\"text\":\"Bundle\"");
        }
    }

    @Test
    void anUnknownStoreStopsTheStartAndNamesThoseThatExist() {
        app().runner()
                .withBean("bucket", CatalogStore.class, () -> List::of)
                .withPropertyValues("i18n.translations.*.store=buckett")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("i18n.translations.*.store", "buckett", "[bucket]"));
    }

    static class ResolverOfTheRequest {
        @Bean
        CatalogStore tenantTexts() {
            return new Tenants().tenantTexts();
        }

        @Bean
        TenantResolver nobody() {
            return () -> null;
        }

        @Bean
        @org.springframework.context.annotation.Primary
        @org.springframework.context.annotation.Scope("request")
        TenantResolver tenantResolver(jakarta.servlet.http.HttpServletRequest request) {
            String tenant = request.getHeader("Tenant");
            return () -> tenant;
        }

        @Bean
        org.springframework.web.servlet.config.annotation.WebMvcConfigurer page() {
            return new org.springframework.web.servlet.config.annotation.WebMvcConfigurer() {
                @Override
                public void addViewControllers(
                        org.springframework.web.servlet.config.annotation.ViewControllerRegistry views) {
                    views.addViewController("/").setViewName("page");
                }
            };
        }
    }

    @Test
    void aResolverInTheRequestsScopeIsAskedInEachRequestAndNotOutsideOne() {
        try (Site site = app().serve(ResolverOfTheRequest.class, "i18n.translations.*.store=tenantTexts,files")) {
            assertThat(site.get("/?lang=de", "Tenant", "firm").body()).startsWith("Mandant");
            assertThat(site.get("/?lang=de", "Tenant", "clinic").body()).startsWith("Patient");
            assertThat(site.context().getMessage("customer", null, Locale.GERMAN))
                    .isEqualTo("Kunde");
        }
    }

    static class ResolverBehindAProxy {
        @Bean
        @org.springframework.web.context.annotation.RequestScope
        TenantResolver tenantResolver() {
            return () -> "firm";
        }
    }

    @Test
    void soIsOneBehindAScopedProxy() {
        try (Site site = app().serve(ResolverBehindAProxy.class)) {
            assertThat(site.context().getMessage("customer", null, Locale.GERMAN))
                    .isEqualTo("Kunde");
        }
    }

    static class InACircle {
        @Bean
        CatalogStore tenantTexts(CatalogReloader reloader) {
            return new Tenants().tenantTexts();
        }

        @Bean
        TenantResolver tenantResolver(TranslatorInterface translator) {
            return translator.withLocale(Locale.GERMAN).translate("customer").equals("Kunde")
                    ? () -> "firm"
                    : () -> null;
        }
    }

    @Test
    void aStoreMayNeedTheReloaderAndAResolverTheTranslator() {
        app().runner()
                .withUserConfiguration(InACircle.class)
                .withPropertyValues("i18n.translations.*.store=tenantTexts,files")
                .run(context -> assertThat(context.getMessage("customer", null, Locale.GERMAN))
                        .isEqualTo("Mandant"));
    }

    record Remote(String category, boolean isUp) implements CatalogStore {
        @Override
        public List<Catalog> load() {
            if (!isUp) {
                throw new IllegalStateException("down");
            }
            return List.of(Catalog.of(category, Locale.GERMAN, category, Map.of("a", "eins")));
        }

        @Override
        public boolean isRemote() {
            return true;
        }
    }

    @Test
    void theStoresOfTwoSourceBeansFailApartThoughTheyShareAClass() {
        app().runner()
                .withBean("shop", CategorySource.class, () -> CategorySource.of("shop", new Remote("shop", true)))
                .withBean("mail", CategorySource.class, () -> CategorySource.of("mail", new Remote("mail", false)))
                .run(context -> {
                    assertThat(context.getMessage("shop::a", null, Locale.GERMAN))
                            .isEqualTo("eins");
                    assertThat(context.getBean(Catalogs.class).stores())
                            .filteredOn(store -> store.error() != null)
                            .extracting(Catalogs.StoreStatus::name)
                            .containsExactly("mail");
                });
    }
}
