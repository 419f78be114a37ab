package dev.i18nboot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogListener;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.catalog.StoreContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class OwnStoreTest {
    @org.junit.jupiter.api.extension.RegisterExtension
    final LogCapture log = new LogCapture();

    private static final class Server implements CatalogStore {
        volatile Supplier<List<Catalog>> content = () -> List.of(german("eins"));
        volatile Object version;
        boolean remote = true;
        int loads;
        StoreContext context;

        @Override
        public List<Catalog> load() {
            loads++;
            return content.get();
        }

        @Override
        public Object version() {
            return version;
        }

        @Override
        public boolean isRemote() {
            return remote;
        }

        @Override
        public CatalogStore open(StoreContext given) {
            context = given;
            return this;
        }
    }

    private final Server server = new Server();
    private final List<Catalogs.StoreStatus> reloads = new CopyOnWriteArrayList<>();

    private static Catalog german(String text) {
        return Catalog.of("app", Locale.GERMANY, "server/de", Map.of("a", text));
    }

    private Catalogs start() {
        Catalogs catalogs = Fixtures.translatorOn(server)
                .addCategorySource(CategorySource.of("shop", Fixtures.store()))
                .buildCatalogs();
        catalogs.addListener(new CatalogListener() {
            @Override
            public void reloaded(Catalogs.StoreStatus store) {
                reloads.add(store);
            }
        });
        return catalogs;
    }

    private static String text(Catalogs catalogs) {
        return Fixtures.text(catalogs.translator(), "de-AT", "app", "a");
    }

    @Test
    void itGetsTheClosestLanguageAndIsNotAskedAtALookUp() {
        Catalogs catalogs = start();
        assertThat(List.of(text(catalogs), text(catalogs))).containsOnly("eins");
        assertThat(server.loads).isOne();
    }

    @Test
    void withoutAVersionOnlyChangedTextsCountAsAReload() {
        Catalogs catalogs = start();
        catalogs.poll("Server");
        assertThat(reloads).isEmpty();
        server.content = () -> List.of(german("zwei"));
        catalogs.poll("Server");
        assertThat(text(catalogs)).isEqualTo("zwei");
        assertThat(reloads).extracting(Catalogs.StoreStatus::name).containsExactly("Server");
    }

    @Test
    void anEqualVersionSparesTheLoad() {
        server.version = "etag";
        start().reload();
        assertThat(server.loads).isOne();
    }

    @Test
    void aFailureKeepsTheLastCatalogsAndHeals() {
        Catalogs catalogs = start();
        server.content = () -> {
            throw new IllegalStateException("down");
        };
        assertThat(catalogs.reload()).isFalse();
        assertThat(text(catalogs)).isEqualTo("eins");
        assertThat(reloads).extracting(Catalogs.StoreStatus::error).containsExactly("down");
        server.content = () -> List.of(german("eins"));
        assertThat(catalogs.reload()).isTrue();
    }

    @Test
    void onlyALocalStoresFailureStopsTheStart() {
        server.content = () -> {
            throw new IllegalStateException("down");
        };
        assertThat(text(start())).isEqualTo("a");
        assertThat(log.lines()).singleElement().asString().contains("Server", "down");
        server.remote = false;
        assertThatThrownBy(this::start).hasMessageContaining("down");
    }

    @Test
    void aCatalogWithoutALanguageIsRefusedWithTheLikelyCause() {
        server.remote = false;
        server.content = () -> List.of(Catalog.of("app", Locale.forLanguageTag("pt_BR"), "server/pt_BR", Map.of()));
        assertThatThrownBy(this::start).hasMessageContainingAll("server/pt_BR", "pt-BR");
    }

    @Test
    void aCategoryThatIsRoutedElsewhereIsIgnored() {
        server.content = () -> List.of(Catalog.of("shop", Locale.GERMAN, "server/shop", Map.of("a", "b")));
        assertThat(start().categories()).isEmpty();
        assertThat(server.context.includes("shop")).isFalse();
    }

    @Test
    void aWriteIsServedWithoutALoadAndThenGivesWayToTheStore() {
        server.version = "etag";
        Catalogs catalogs = start();
        server.context.written(german("zwei"));
        assertThat(text(catalogs)).isEqualTo("zwei");
        assertThat(server.loads).isOne();
        catalogs.reload();
        assertThat(text(catalogs)).isEqualTo("eins");
    }

    @Test
    void aWriteDuringALoadNeitherWaitsNorIsLost() {
        Catalogs catalogs = start();
        server.content = () -> {
            CompletableFuture.runAsync(() -> server.context.written(german("zwei")))
                    .orTimeout(20, java.util.concurrent.TimeUnit.SECONDS)
                    .join();
            return List.of(german("eins"));
        };
        assertThat(catalogs.reload()).isTrue();
        assertThat(text(catalogs)).isEqualTo("zwei");
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> List<Catalog> undeclared(Throwable thrown) throws T {
        throw (T) thrown;
    }

    @Test
    void aCheckedExceptionOrAnErrorIsAFailureLikeAnyOther() {
        for (Throwable thrown : List.of(new java.io.IOException("down"), new AssertionError("down"))) {
            server.content = () -> undeclared(thrown);
            Catalogs catalogs = start();
            assertThat(catalogs.stores())
                    .extracting(Catalogs.StoreStatus::error)
                    .contains("down");

            server.content = () -> List.of(german("eins"));
            catalogs.poll("Server");
            assertThat(text(catalogs)).isEqualTo("eins");
        }
    }

    @Test
    void aCatalogWithoutTextsHidesNoCloserLanguage() {
        server.content = () -> List.of(german("eins"), Catalog.of("app", Locale.GERMAN, "new", Map.of("a", "")));

        assertThat(text(start())).isEqualTo("eins");
    }

    @Test
    void aProxyAroundABuiltInStoreReworksItsTextsAndIsStillReloaded(
            @org.junit.jupiter.api.io.TempDir java.nio.file.Path folder) {
        Fixtures.write(folder, "de-DE/app.json", "{\"a\": \"eins\"}");
        MessageStoreInterface files = Fixtures.files(folder).open();
        Object proxy = java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                files.getClass().getSuperclass().getInterfaces(),
                (self, method, arguments) -> {
                    Object result = method.invoke(files, arguments);
                    return method.getName().equals("getMessage") && result != null ? result + "!" : result;
                });
        Catalogs catalogs =
                Fixtures.translatorOn((MessageReaderInterface) proxy).buildCatalogs();
        assertThat(text(catalogs)).isEqualTo("eins!");

        Fixtures.write(folder, "de-DE/app.json", "{\"a\": \"zwo\"}");
        catalogs.reload();

        assertThat(text(catalogs)).isEqualTo("zwo!");
    }

    @Test
    void aWriteChangesOnlyTheCatalogAtItsLocation() {
        Catalog over = Catalog.of("app", Locale.GERMANY, "overrides", Map.of("a", "oben"));
        server.version = "etag";
        server.content = () -> List.of(over, german("eins"));
        Catalogs catalogs = start();

        server.context.written(Catalog.builder("app", Locale.GERMANY, "overrides")
                .add(Message.untranslated("a"))
                .build());
        assertThat(text(catalogs)).isEqualTo("eins");
        assertThat(server.loads).isOne();

        server.context.written(over);
        assertThat(text(catalogs)).isEqualTo("oben");
    }

    @Test
    void aReaderAroundTheFilesKeepsItsTextsWhenOneIsBrokenAtAWrite(
            @org.junit.jupiter.api.io.TempDir java.nio.file.Path folder) {
        Fixtures.write(folder, "de/app.json", "{\"a\": \"eins\"}");
        MessageStoreInterface files = Fixtures.files(folder).open();
        Catalogs catalogs = Fixtures.translatorOn(
                        (id, category, locale) -> files.getMessage(id.strip(), category, locale))
                .buildCatalogs();
        assertThat(text(catalogs)).isEqualTo("eins");
        files.write("app", Locale.GERMAN, Map.of("a", "zwei"));
        assertThat(text(catalogs)).isEqualTo("zwei");

        Fixtures.write(folder, "it/shop.json", "{broken");
        files.write("app", Locale.FRENCH, Map.of("a", "un"));

        assertThat(text(catalogs)).isEqualTo("zwei");
        assertThat(log.lines()).singleElement().asString().contains("shop.json");
    }

    @Test
    void aListenerThatThrowsKeepsNoStoreFromItsReload() {
        Server other = new Server();
        Catalogs catalogs = Fixtures.translatorOn(server)
                .addCategorySource(CategorySource.of("shop", (CatalogStore) () -> List.copyOf(other.load())))
                .buildCatalogs();
        catalogs.addListener(new CatalogListener() {
            @Override
            public void reloaded(Catalogs.StoreStatus store) {
                throw new IllegalStateException(store.name());
            }
        });
        server.content = () -> List.of(german("zwei"));

        org.assertj.core.api.Assertions.assertThatThrownBy(catalogs::reload).hasMessage("Server");
        assertThat(other.loads).isEqualTo(2);
    }

    @Test
    void norDoesAWriteWaitThatWouldNeedALoad() {
        Catalogs catalogs = start();
        Catalog elsewhere = Catalog.of("app", Locale.GERMANY, "overrides", Map.of("a", "oben"));
        server.content = () -> {
            CompletableFuture.runAsync(() -> server.context.written(elsewhere))
                    .orTimeout(20, java.util.concurrent.TimeUnit.SECONDS)
                    .join();
            return List.of(german("eins"));
        };
        assertThat(catalogs.reload()).isTrue();
        assertThat(text(catalogs)).isEqualTo("oben");
    }

    @Test
    void aTenantsTextIsCheckedBesideThatTenantsSourceText() {
        Catalog shared = Catalog.of("app", Locale.US, "en", Map.of("w.x", "Welcome", "hi.x", "Hi {name}"));
        server.content = () -> List.of(
                shared,
                Catalog.of("app", Locale.US, "en", Map.of("w.x", "Welcome {name}"))
                        .withTenant("clinic"));
        start();
        Catalog german = Catalog.of("app", Locale.GERMAN, "de", Map.of("w.x", "Hallo {name}"));
        Catalog english = Catalog.of("app", Locale.US, "en", Map.of("hi.x", "Hi {name} of {town}"));

        assertThat(server.context.check(german.withTenant("clinic"))).isEmpty();
        assertThat(server.context.check(german)).extracting(Finding::rule).containsExactly("unknown-placeholder");
        assertThat(server.context.check(english)).isEmpty();
        assertThat(server.context.check(Catalog.of("app", Locale.US, "overrides", Map.of("hi.x", "{nmae}"))))
                .extracting(Finding::rule)
                .contains("unknown-placeholder");
        assertThat(server.context.check(english.withTenant("clinic")))
                .extracting(Finding::id)
                .containsExactly("hi.x");
    }

    @Test
    void aWriteIsServedWhileLoadsKeepFailing() {
        Catalogs catalogs = start();
        server.content = () -> undeclared(new IllegalStateException("down"));
        assertThat(catalogs.reload()).isFalse();

        server.context.written(german("zwei"));

        assertThat(text(catalogs)).isEqualTo("zwei");
        assertThat(catalogs.stores()).extracting(Catalogs.StoreStatus::error).contains("down");
    }
}
