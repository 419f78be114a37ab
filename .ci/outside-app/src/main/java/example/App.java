package example;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class App {

    public static void main(String[] args) {
        String port = SpringApplication.run(App.class, args).getEnvironment().getProperty("local.server.port");
        try {
            Files.writeString(Path.of("application.port"), port);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
