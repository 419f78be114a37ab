package dev.i18nboot.sample;

import dev.i18nboot.TranslatorInterface;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class ShopController {

    private static final int DELIVERY_DAYS = 3;

    private final Cart cart;
    private final TranslatorInterface translator;

    ShopController(Cart cart, TranslatorInterface translator) {
        this.cart = cart;
        this.translator = translator;
    }

    @GetMapping("/")
    String teas(Model model) {
        model.addAttribute("teas", Tea.ALL);
        return "shop/index";
    }

    @GetMapping("/cart")
    String cart(Model model) {
        model.addAttribute("cart", cart);
        model.addAttribute("delivery", Instant.now().plus(Duration.ofDays(DELIVERY_DAYS)));
        return "shop/cart";
    }

    @GetMapping("/terms")
    String terms() {
        return "shop/terms";
    }

    @PostMapping("/cart")
    String add(@RequestParam String tea, RedirectAttributes redirect) {
        int quantity = cart.add(Tea.withId(tea));
        String name = translator.t("shop/teas", Tea.withId(tea).id() + ".name");
        redirect.addFlashAttribute("notice", translator.translate("cart.added", Map.of("tea", name, "n", quantity)));
        return "redirect:/cart";
    }
}
