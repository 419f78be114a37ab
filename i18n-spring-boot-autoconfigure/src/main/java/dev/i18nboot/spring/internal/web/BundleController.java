package dev.i18nboot.spring.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves the bundles on either web stack, which both answer a matching ETag with 304. */
@RestController
public final class BundleController {

    private final FrontEndBundles bundles;

    public BundleController(FrontEndBundles bundles) {
        this.bundles = bundles;
    }

    @GetMapping(FrontEndBundles.PATH)
    public ResponseEntity<byte[]> bundle(@PathVariable String language, @PathVariable String file) {
        FrontEndBundles.Bundle bundle = bundles.find(language, file);
        return bundle == null
                ? ResponseEntity.notFound().build()
                : ResponseEntity.ok()
                        .contentType(MediaType.APPLICATION_JSON)
                        .eTag(bundle.etag())
                        .cacheControl(CacheControl.noCache())
                        .header("X-Content-Type-Options", "nosniff")
                        .body(bundle.json().getBytes(UTF_8));
    }
}
