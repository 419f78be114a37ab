package example;

import dev.i18nboot.catalog.Catalogs;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
public class App {

    public static void main(String[] arguments) {
        SpringApplication.run(App.class, arguments);
    }

    @Bean
    HttpStore cdn() {
        return new HttpStore();
    }

    @RestController
    record Findings(Catalogs catalogs) {
        @GetMapping("/findings")
        String findings() {
            return catalogs.check().toString();
        }
    }
}
