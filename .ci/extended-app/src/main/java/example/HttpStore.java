package example;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Catalogs on a web server, whose {@code index.txt} has a line such as {@code pt-BR/app.xml} for each. */
public class HttpStore implements CatalogStore {
    private final URI base = URI.create(System.getenv("CATALOG_URL"));
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Override
    public List<Catalog> load() {
        return new String(get(base.resolve("index.txt")), StandardCharsets.UTF_8)
                .lines()
                .map(this::catalog)
                .toList();
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public String name() {
        return "cdn";
    }

    private Catalog catalog(String path) {
        String[] parts = path.split("[/.]", 3);
        URI url = base.resolve(path);
        Catalog.Builder catalog = Catalog.builder(parts[1], Locale.forLanguageTag(parts[0]), url.toString());
        new AndroidStrings().read(url.toString(), get(url)).forEach(catalog::add);
        return catalog.build();
    }

    private byte[] get(URI url) {
        try {
            HttpResponse<byte[]> response = client.send(
                    HttpRequest.newBuilder(url).timeout(Duration.ofSeconds(10)).build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            if (response.statusCode() != 200) {
                throw new IOException("status " + response.statusCode());
            }
            return response.body();
        } catch (IOException e) {
            throw new CatalogException(url.toString(), 0, "it cannot be fetched (" + e + ")", "Check the server", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
