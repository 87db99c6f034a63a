package dev.recipeparse.kitchen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.recipeparse.ingredient.IngredientParser;
import dev.recipeparse.text.DataFile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NutritionistTest {
    static Stream<List<String>> allergenLines() {
        return DataFile.rows(NutritionistTest.class, "allergen-lines.txt", 3).stream();
    }

    @Test
    void anEstimateSaysWhichTotalsItLeavesLow() {
        Nutrition.Line line = analyse("100 g coconut flour").ingredients().get(0);

        assertThat(line.nutrients().get(Nutrient.FIBER_G)).isNull();
        assertThat(line.note()).contains("other totals may be low");
        assertThat(analyse("100 g flour").ingredients().get(0).note()).isNull();
    }

    @ParameterizedTest
    @MethodSource("allergenLines")
    void namesALinesAllergens(List<String> row) {
        Contents held = analyse(row.get(0)).allergens();
        List<String> named = Stream.concat(held.contains().stream(), held.mayContain().stream())
                .map(Allergen::label)
                .toList();

        assertThat(named)
                .as(row.get(0))
                .containsAll(DataFile.list(row.get(1)))
                .noneMatch(DataFile.list(row.get(2))::contains);
        assertThat(held.complete() || row.get(2).isEmpty()).as(row.get(0)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 cup glorp",
                "1 cup rice or glorp",
                "2 tbsp velvety olive oil",
                "1 cup rice, tossed with glorp",
                "2 tbsp sauce",
                "???"
            })
    void anUnknownFoodIsNeverAnAllClear(String line) {
        Nutrition nutrition = analyse("1 egg", line);

        assertThat(nutrition.allergens().complete()).isFalse();
        assertThat(nutrition.diets()).doesNotContainValue(true).containsEntry(Diet.VEGAN, false);
    }

    @ParameterizedTest
    @CsvSource({
        "1 tsp gelatin,VEGETARIAN,false",
        "50 g parmesan,VEGETARIAN,false",
        "50 g cheddar,VEGETARIAN,true",
        "1 tbsp honey,VEGAN,false",
        "2 anchovies,PESCATARIAN,true",
        "1 tbsp lard,PESCATARIAN,false",
        "1 cup vegetable stock,VEGAN,true",
        "1 pie crust,VEGETARIAN,",
        "2 tbsp oil or butter,DAIRY_FREE,",
        "1 cup vegan marshmallows,VEGAN,true"
    })
    void judgesDiets(String line, Diet diet, Boolean suits) {
        assertThat(analyse(line).diets().get(diet)).isEqualTo(suits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 eggs | 143
            1 banana | 102
            100 g rice | 365
            100 g cooked rice | 130
            1 (400 g) can chickpeas, drained | 334
            100 g dried chickpeas | 378
            3 eggs plus 2 yolks | 324
            1 litre vegetable oil, for deep frying | 265
            """)
    void countsWhatIsEaten(String line, double energy) {
        assertThat(analyse(line).total().get(Nutrient.ENERGY_KCAL)).isCloseTo(energy, withinPercentage(3));
    }

    @Test
    void saysWhatWasNotCounted() {
        assertThat(analyse("For the base:", "1 egg", "salt", "1 cup glorp", "").uncounted())
                .containsExactly(2, 3);
    }

    @Test
    void aFoodThatOnlyAStepAddsIsWarnedOf() {
        Nutrition nutrition = Nutritionist.standard()
                .analyse(
                        IngredientParser.standard().parse(List.of("1 cup rice")),
                        List.of("Grease a dish with butter."),
                        null,
                        Region.US);

        assertThat(nutrition.allergens().mayContain()).containsExactly(Allergen.MILK);
    }

    private static Nutrition analyse(String... lines) {
        return Nutritionist.standard()
                .analyse(IngredientParser.standard().parse(List.of(lines)), List.of(), null, Region.US);
    }
}
