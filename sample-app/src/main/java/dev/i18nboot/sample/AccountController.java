package dev.i18nboot.sample;

import dev.i18nboot.model.InScenario;
import dev.i18nboot.model.ModelRules;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import java.util.Set;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

/** Signs up and edits a customer, who lives only in the session. */
@Controller
class AccountController {

    private static final String CUSTOMER = "signedIn";

    @Bean
    static ModelRules<Customer> customerRules() {
        return ModelRules.of(Customer.class)
                .check(
                        rule -> {
                            if (Set.of("admin", "kettle").contains(rule.model().username)) {
                                rule.addError("account.taken");
                            }
                        },
                        "username")
                .on("signup");
    }

    @GetMapping("/account")
    String account(HttpSession session, Model model) {
        Object customer = session.getAttribute(CUSTOMER);
        model.addAttribute("customer", customer != null ? customer : new Customer());
        return customer != null ? "account/profile" : "account/signup";
    }

    @PostMapping("/signup")
    String signup(
            @Valid @InScenario("signup") @ModelAttribute Customer customer, BindingResult result, HttpSession session) {
        return result.hasErrors() ? "account/signup" : keep(customer, session);
    }

    @PostMapping("/profile")
    String profile(
            @Valid @InScenario("profile") @ModelAttribute Customer customer,
            BindingResult result,
            HttpSession session) {
        return result.hasErrors() ? "account/profile" : keep(customer, session);
    }

    /** The address that a form was posted to is still shown when the visitor switches the language. */
    @GetMapping({"/signup", "/profile"})
    String back() {
        return "redirect:/account";
    }

    private static String keep(Customer customer, HttpSession session) {
        customer.password = "";
        session.setAttribute(CUSTOMER, customer);
        return "redirect:/account";
    }
}
