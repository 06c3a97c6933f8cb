createSummary();
createTrips(createMap());
createTradeoff();
createHeatMap();
show(data.answer);
