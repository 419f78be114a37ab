package dev.i18nboot.sample;

import dev.i18nboot.model.Label;
import dev.i18nboot.model.Scenario;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** One class behind both forms. Nobody can post a higher discount: it is validated but never assigned. */
@Scenario(
        name = "signup",
        attributes = {"username", "email", "password", "!discount"})
@Scenario(
        name = "profile",
        attributes = {"firstName", "email", "cupsADay"})
public class Customer {

    @Size(min = 4, max = 32)
    public String username = "";

    @NotBlank
    @Email
    public String email = "";

    @Label("Your password")
    @Size(min = 8)
    public String password = "";

    @NotBlank
    public String firstName = "";

    @Label("Cups a day")
    @Min(0)
    @Max(20)
    public int cupsADay;

    @Max(15)
    public int discount = 5;
}
