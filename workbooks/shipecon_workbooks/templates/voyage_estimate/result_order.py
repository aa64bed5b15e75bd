"""The results of format 1, in the order in which `calc` and `batch` give them. Later ones follow."""

_NAMES = """best_speed_note leg_results tce gross_tce profit break_even_freight break_even_lump_sum voyage_days cargo
cargo_limit laycan charter_base_per_dwt profit_index cii_grade best_ballast_speed best_laden_speed best_tce
gross_freight other_revenue commissions tax_cost net_revenue bunker_cost port_costs canal_costs ets_cost
fueleu_cost sundry_costs voyage_costs voyage_earnings net_hire hire_cost sea_days eca_days port_days
main_fuel_burnt eca_fuel_burnt load_arrival laycan_margin end_date profit_per_10_cents tce_per_10_cents
profit_per_delay_day tce_per_delay_day break_even_fuel_price break_even_delay cii_ballast_speed
cii_laden_speed cii_tce tce_by_speed tce_by_price laycan_speed ets_total fueleu_total co2_emitted
attained_cii required_cii checks"""
RELEASED = _NAMES.split()
