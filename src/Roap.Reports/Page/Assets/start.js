createSummary();
createTrips(createMap());
createAlternatives();
createTradeoff();
createHeatMap();
show(data.answer);
